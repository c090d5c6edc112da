# The numbers are invented.
format: 1
title: A van with a new engine
date: 2025-03-14
currency: BYN
subject: { name: Van, year: 2017, mileage: 238 000 }
steps:
  value:
    method: used-vehicle
    base-value: { value: 41 000, source: Mean of six offers }
    wear: 58%
    replaced:
      - { name: Engine, price: 14 500, wear: 12% }
    missing:
      - { name: Spare wheel, price: 420 }
    added:
      - { name: Cab heater, price: 1 900, wear: 30% }
    defects: 860
