format: 1
title: Truck crane with 9000 hours (invented coefficients)
date: 2014-03-01
currency: RUB
subject: { model: КС-55713-1, hours: 9000 }
steps:
  by-age:
    method: transition-curve
    machine: ks-55713-1
    new-price: 4 693 000
    age: 6
  corrected:
    method: usage-value-correction
    value: =by-age
    constant: 110 000
    per-thousand-hours: -22 000
