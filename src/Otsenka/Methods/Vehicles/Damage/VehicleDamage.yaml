# The numbers are invented.
format: 1
title: A car that is not worth repairing
date: 2025-03-14
currency: BYN
subject: { name: Passenger car, year: 2012, mileage: 246 000 }
steps:
  damage:
    method: vehicle-damage
    undamaged-value: { value: 19 400, source: Mean of seven offers }
    repair-cost: { value: 23 750, source: Estimate of the repair }
    total-loss-test: repair
    salvage: { value: 3 900, source: Best bid for the wreck }
