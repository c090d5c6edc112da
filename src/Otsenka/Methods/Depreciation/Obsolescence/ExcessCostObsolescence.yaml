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
    yearly-cost: 52 000
    modern-yearly-cost: 46 000
    rate: 16%
    remaining-life: 6
    tax: 20%
  cost:
    method: depreciated-cost
    new-price: { value: 165 000, source: Price of the modern equivalent }
    physical: 50%
    functional-loss: =functional
