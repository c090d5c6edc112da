format: 1
title: Turboprop by comparison (invented prices)
date: 2024-10-01
currency: USD
subject: { name: Regional turboprop, year: 2014 }
steps:
  market:
    method: aircraft-comparison
    wear: 42%
    salvage: 900 000
    comparables:
      - { price: 11 900 000, year: 2015, wear: 36%, salvage: 900 000, factors: { bargaining: 0.95 } }
      - { price: 9 100 000, year: 2012, wear: 51%, salvage: 900 000 }
      - { price: 10 800 000, year: 2014, wear: 40%, salvage: 900 000, extras: -240 000 }
