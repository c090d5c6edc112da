format: 1
title: Tractor MTZ-82.1, 10 years and 5000 hours
date: 2014-03-01
currency: RUB
subject: { model: МТЗ-82.1, hours: 5000 }
steps:
  effective:
    method: usage-effective-age
    age: 10
    age-weight: 0.72
    hours-weight: 0.94
  market:
    method: transition-curve
    machine: mtz-82.1
    new-price: 697 000
    age: =effective
