# The numbers are invented.
format: 1
title: Wear of a three-year-old car
date: 2025-03-14
currency: BYN
subject: { name: Passenger car, in-service: 2022-02-10, mileage: 54 000 }
steps:
  wear:
    method: age-mileage-wear
    per-year: { value: 0.06, source: Illustrative; cite your own method }
    per-thousand-km: { value: 0.002, source: Illustrative; cite your own method }
