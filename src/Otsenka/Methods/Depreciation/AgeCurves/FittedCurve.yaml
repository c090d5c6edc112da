format: 1
title: Wheeled tractor, 7 years old (invented prices)
date: 2026-06-30
currency: USD
steps:
  market:
    method: fitted-curve
    age: 7
    listings:
      - { age: 0, price: 41500 }
      - { age: 1, price: 37200 }
      - { age: 1, price: 39000 }
      - { age: 2, price: 35900 }
      - { age: 3, price: 31400 }
      - { age: 3, price: 33800 }
      - { age: 4, price: 30500 }
      - { age: 5, price: 27100 }
      - { age: 6, price: 27900 }
      - { age: 6, price: 24800 }
      - { age: 7, price: 24300 }
      - { age: 8, price: 21500 }
      - { age: 9, price: 22400 }
      - { age: 10, price: 19300 }
      - { age: 12, price: 18900 }
      - { age: 12, price: 16400 }
      - { age: 14, price: 16800 }
      - { age: 16, price: 14100 }
      - { age: 18, price: 14600 }
      - { age: 20, price: 12500 }
      - { age: 23, price: 12900 }
