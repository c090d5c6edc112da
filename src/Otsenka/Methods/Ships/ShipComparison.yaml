format: 1
title: Passenger ship by comparison (invented prices)
date: 2024-10-01
currency: USD
subject: { name: River passenger ship, year: 2006, passengers: 176 }
steps:
  market:
    method: ship-comparison
    directions: { passengers: more }
    comparables:
      - { price: 760 000, year: 2002, passengers: 166, age-adjustment: 90 000, factors: { passengers: 1.04 } }
      - { price: 1 010 000, year: 2008, passengers: 193, age-adjustment: -50 000, factors: { passengers: 0.94 } }
      - { price: 690 000, year: 2005, passengers: 130, age-adjustment: 20 000, factors: { passengers: 1.24 }, extras: 15 000 }
