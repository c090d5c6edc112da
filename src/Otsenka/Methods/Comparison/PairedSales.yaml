# The offers are invented.
format: 1
title: Skoda Octavia by paired sales
date: 2024-10-01
currency: USD
subject: { make: Skoda, model: Octavia, year: 2017, body: liftback, fuel: petrol, gearbox: automatic }
steps:
  market:
    method: paired-sales
    elements: [body, fuel, gearbox]
    comparables:
      - { price: 13 200, body: liftback, fuel: petrol, gearbox: manual }
      - { price: 13 600, body: estate, fuel: petrol, gearbox: manual }
      - { price: 14 700, body: estate, fuel: petrol, gearbox: automatic }
      - { price: 14 100, body: liftback, fuel: diesel, gearbox: manual }
      - { price: 15 400, body: estate, fuel: diesel, gearbox: automatic, exclude: repaired after an accident }
      - { price: 14 400, body: estate, fuel: diesel, gearbox: manual }
