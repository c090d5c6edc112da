# The offers are from exercise 1 in Shabeka et al.
format: 1
title: Volkswagen Passat by direct comparison
date: 2008-12-01
currency: USD
subject: { make: Volkswagen, model: Passat, year: 1999, displacement: 1900 }
steps:
  market:
    method: direct-comparison
    bargaining: 10%
    comparables:
      - { price: 4150, year: 1999, displacement: 1900 }
      - { price: 4600, year: 1999, displacement: 1900 }
      - { price: 3500, year: 1999, displacement: 1900 }
      - { price: 4250, year: 1999, displacement: 1900 }
      - { price: 4100, year: 1999, displacement: 1800, factors: { engine: 1.013 } }
