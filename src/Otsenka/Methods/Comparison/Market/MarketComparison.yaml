# The listings are invented. For a real market write: listings: { file: listings.csv }
format: 1
title: Skoda Octavia from a table of listings
date: 2024-10-01
currency: USD
subject: { make: Skoda, model: Octavia, year: 2017, mileage: 150 000, gearbox: automatic }
steps:
  market:
    method: market-comparison
    bargaining: 5%
    listings:
      - { make: Skoda, model: Octavia, year: 2017, mileage: 142000, gearbox: automatic, price: 14900 }
      - { make: Skoda, model: Octavia, year: 2017, mileage: 188000, gearbox: automatic, price: 13900 }
      - { make: Skoda, model: Octavia, year: 2017, mileage: 121000, gearbox: manual, price: 14100 }
      - { make: Skoda, model: Octavia, year: 2017, mileage: 165000, gearbox: manual, price: 13200 }
      - { make: Skoda, model: Octavia, year: 2017, mileage: 97000, gearbox: automatic, price: 15800 }
      - { make: Skoda, model: Octavia, year: 2017, mileage: 210000, gearbox: manual, price: 12400 }
      - { make: Skoda, model: Octavia, year: 2017, mileage: 155000, gearbox: automatic, price: 1450 }
      - { make: Skoda, model: Octavia, year: 2015, mileage: 201000, gearbox: manual, price: 10900 }
      - { make: Skoda, model: Octavia, year: 2016, mileage: 174000, gearbox: automatic, price: 13300 }
      - { make: Skoda, model: Octavia, year: 2019, mileage: 104000, gearbox: automatic, price: 17900 }
      - { make: Skoda, model: Rapid, year: 2017, mileage: 133000, gearbox: manual, price: 9800 }
