# The numbers are invented.
format: 1
title: Wear of the tyres of a car
date: 2025-03-14
currency: BYN
subject: { name: Passenger car, in-service: 2022-02-10, mileage: 54 000 }
steps:
  tyres:
    method: tyre-wear
    vehicle: car
    new-tread: { value: 8, source: Catalogue of the maker }
    ageing: 0
    tyres:
      - { name: Front left, tread: [5.1, 5.3, 5.2, 5.0] }
      - { name: Front right, tread: [5.0, 4.8, 5.1, 4.9], patchy: yes }
      - { name: Rear left, tread: [6.2, 6.0, 6.1, 6.3] }
      - { name: Rear right, tread: [6.1, 6.1, 5.9, 6.2] }
