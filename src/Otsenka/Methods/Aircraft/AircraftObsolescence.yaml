# The figures are from Kovalev, appendix 2.3.
format: 1
title: Tu-154M against Tu-204-100
date: 2002-01-01
currency: RUB
subject: { name: Tu-154M }
steps:
  obsolescence:
    method: aircraft-obsolescence
    modern-price: 450 000 000
    subject:
      seats: 164
      load: 70%
      speed: 850
      hour-cost: 74 000
      life-limits:
        - { measure: hours, life: 30 000, per-year: 2 000 }
        - { measure: cycles, life: 15 000, per-year: 800 }
        - { measure: years, life: 20 }
    modern:
      seats: 214
      load: 70%
      speed: 830
      hour-cost: 84 000
      life-limits:
        - { measure: hours, life: 45 000, per-year: 4 000 }
        - { measure: cycles, life: 20 000, per-year: 2 000 }
        - { measure: years, life: 20 }
    speed-exponent: 1
    hours-exponent: 1
    profit-tax: 30%
    rate: 12%
