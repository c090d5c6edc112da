# The offers are from exercise 6 in Shabeka et al.
format: 1
title: Mercedes-Benz Actros from offers of other years
date: 2008-11-01
currency: USD
subject: { make: Mercedes-Benz, model: Actros, year: 2005, mileage: 437 000 }
steps:
  market:
    method: exponential-trend
    mileage-sensitivity: 15%
    comparables:
      - { price: 11 500, year: 1996, mileage: 1 630 000, factors: { bargaining: 0.95 } }
      - { price: 25 000, year: 2005, mileage: 490 000, factors: { urgency: 1.05 } }
      - { price: 12 800, year: 1995, mileage: 1 720 000, factors: { bargaining: 0.95 } }
      - { price: 51 836, year: 2008, mileage: 0 }
