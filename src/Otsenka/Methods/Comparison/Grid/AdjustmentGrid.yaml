# The offers are invented.
format: 1
title: An excavator by the adjustment grid
date: 2026-06-30
currency: RUB
subject: { name: Crawler excavator, year: 2018, power: 150 }
steps:
  market:
    method: adjustment-grid
    comparables:
      - { price: 6 900 000, year: 2019, power: 150, date: 2026-06-12, source: Dealer's offer }
      - { price: 5 800 000, year: 2018, power: 135, date: 2026-06-18, source: Owner's advertisement }
      - { price: 6 400 000, year: 2017, power: 170, date: 2026-06-24, source: Leasing company's offer }
    adjustments:
      - { bargaining: 8%, in-weights: no, source: Survey of three dealers }
      - { wear: { method: effective-age, life: 20 } }
      - { parameter: power, exponent: 0.7, source: Prices of new machines of the range }
      - { name: Equipment, amount: [0, 120 000, 0], reason: The second has no hydraulic hammer line }
    weights: inverse-plus-one
