# The numbers are invented.
format: 1
title: Wear of a starter battery
date: 2025-03-14
currency: BYN
subject: { name: Passenger car, in-service: 2022-02-10, mileage: 54 000 }
steps:
  battery:
    method: accessory-wear
    item: battery
    since: 2024-01-01
    annual-mileage: 17 500
