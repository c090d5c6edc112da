# The offers are invented.
format: 1
title: Tractor unit by regression on year and mileage
date: 2024-10-01
currency: EUR
subject: { make: Volvo, model: FH, year: 2018, mileage: 720 000 }
steps:
  market:
    method: linear-regression
    elements: [year, mileage]
    bargaining: 5%
    comparables:
      - { price: 31 500, year: 2016, mileage: 810 000 }
      - { price: 35 900, year: 2016, mileage: 640 000 }
      - { price: 33 000, year: 2017, mileage: 930 000 }
      - { price: 39 500, year: 2017, mileage: 690 000 }
      - { price: 42 900, year: 2017, mileage: 520 000 }
      - { price: 39 900, year: 2018, mileage: 850 000 }
      - { price: 44 000, year: 2018, mileage: 700 000 }
      - { price: 48 500, year: 2018, mileage: 560 000 }
      - { price: 46 000, year: 2019, mileage: 790 000 }
      - { price: 52 500, year: 2019, mileage: 540 000 }
      - { price: 51 900, year: 2020, mileage: 730 000 }
      - { price: 58 000, year: 2020, mileage: 480 000 }
