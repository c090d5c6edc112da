# The numbers are invented.
format: 1
title: Repair of a front wing and a headlamp
date: 2025-03-14
currency: BYN
subject: { name: Passenger car, in-service: 2022-02-10, mileage: 54 000 }
steps:
  repair:
    method: repair-cost
    hourly-rate: { value: 62, source: Mean of five local workshops }
    wear: 25%
    labour:
      - { name: Replace the front left wing, hours: 1.8 }
      - { name: Replace and aim the headlamp, hours: 0.7 }
      - { name: Paint the wing, hours: 2.6, painting: yes }
    materials:
      - { name: Paint and lacquer, price: 310, quantity: 0.45, unit: l }
    parts:
      - { name: Front left wing, price: 640 }
      - { name: Left headlamp, price: 1 180 }
      - { name: Clips, price: 3.5, quantity: 8, wear: 0 }
