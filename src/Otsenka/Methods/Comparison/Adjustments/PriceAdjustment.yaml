# The figures are from example 1 in Shabeka et al.
format: 1
title: An Opel Omega on offer, brought to the subject
date: 2008-12-01
currency: USD
steps:
  adjusted:
    method: price-adjustment
    price: 9 900
    factors: { bargaining: 0.96, equipment: 0.98, condition: 0.98 }
    better-in: [equipment, condition]
