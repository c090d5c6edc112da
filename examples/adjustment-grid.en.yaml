# The offers and the sources are invented.
format: 1
title: Crawler excavator by comparison
date: 2026-06-30
currency: RUB
round-to: 10 000
assignment: { vat: 22%, vat-included: no }
subject: { name: Crawler excavator, year: 2018, hours: 9 400, power: 150 }
steps:
  market:
    method: adjustment-grid
    comparables:
      - { price: 8 400 000, with-vat: yes, year: 2019, hours: 8 100, power: 150, date: 2026-06-12, source: Dealer's offer }
      - { price: 5 800 000, with-vat: no, year: 2018, hours: 10 200, power: 135, date: 2026-06-18, source: Owner's advertisement }
      - { price: 7 800 000, with-vat: yes, year: 2017, hours: 11 000, power: 170, date: 2026-06-24, source: Leasing company }
    adjustments:
      - { bargaining: 8%, in-weights: no, source: Survey of three dealers, date: 2026-06-25 }
      - { wear: { method: effective-age, life: 20 } }
      - { parameter: power, exponent: 0.7, source: Prices of new machines of the range }
      - name: Adjustment for hours
        percent: =(comparable.hours - subject.hours) / 1000 * 1%
        reason: Each thousand hours lowers the price by 1%.
      - name: Adjustment for equipment
        amount: [0, 120 000, 0]
        reason: The second comparable has no hydraulic hammer line.
        source: Price list of a service centre
    weights: inverse-plus-one
