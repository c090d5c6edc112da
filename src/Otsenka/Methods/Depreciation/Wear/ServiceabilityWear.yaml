# The numbers are invented.
format: 1
title: Wear of a pump from its test
date: 2024-10-01
currency: BYN
subject: { name: Centrifugal pump, year: 2016 }
steps:
  wear:
    method: serviceability-wear
    exponent: 0.7
    parameters:
      - { name: Flow, better: more, new: 200, actual: 164, weight: 60% }
      - { name: Energy per cubic metre, better: less, new: 0.18, actual: 0.23, weight: 40% }
