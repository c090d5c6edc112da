format: 1
title:
date:
currency:
round-to:
subject:
  make:
  model:
  year:
  mileage:
  vin:
report:
  form: forensic
  also-state: [=repair.without-wear, =repair]
steps:
  market:
    method: direct-comparison
    bargaining:
  wear:
    method: age-mileage-wear
  repair:
    method: repair-cost
    hourly-rate:
    wear: =wear
  diminished:
    method: diminished-value
    wear: =wear
  damage:
    method: vehicle-damage
    undamaged-value: =market
    repair-cost: =repair.without-wear
    repair-with-wear: =repair
    diminished-value: =diminished
