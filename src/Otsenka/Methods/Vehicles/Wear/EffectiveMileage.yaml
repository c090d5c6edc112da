# The numbers are invented.
format: 1
title: Effective mileage of a truck
date: 2025-03-14
currency: BYN
subject: { name: Flatbed truck, year: 2016 }
steps:
  mileage:
    method: effective-mileage
    life: { value: 600 000, source: The maker's manual }
    remaining-life: { value: 260 000, source: Diagnosis of the engine and transmission }
