# The figures are from Kovalev, appendix 2.1.
format: 1
title: Wear of an airframe
date: 2002-01-01
currency: RUB
subject: { name: Airframe of an airliner }
steps:
  airframe:
    method: aircraft-wear
    new-price: 70 000 000
    life-limits:
      - { measure: hours, life: 30 000, used: 5 000, per-year: 2 000, first-interval: 9 000, interval: 9 000, to-overhaul: 4 000 }
      - { measure: cycles, life: 15 000, used: 2 000, per-year: 800, first-interval: 4 000, interval: 4 000, to-overhaul: 2 000 }
      - { measure: years, life: 20, used: 5, first-interval: 6.25, interval: 5, to-overhaul: 1.25 }
    transfer-time: 0.5
    overhaul: { maintenance: scheduled, cost: 25 700 000, income: 26 000 000, rate: 12%, unplanned: 10% }
    faults: 800 000
