# The numbers are invented.
format: 1
title: Furnace against its modern equivalent
date: 2024-10-01
currency: BYN
subject: { name: Chamber furnace, year: 2008 }
steps:
  functional:
    method: excess-cost-obsolescence
    equal-utility: true
    reproduction-cost: 180 000
    modern-price: 165 000
    running-cost: 52 000
    modern-running-cost: 46 000
  cost:
    method: depreciated-cost
    new-price: 180 000
    physical: 50%
    functional: =functional
