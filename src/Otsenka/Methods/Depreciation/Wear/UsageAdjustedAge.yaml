# The numbers are invented.
format: 1
title: Wear of a lightly used drilling machine
date: 2024-10-01
currency: BYN
subject: { name: Radial drilling machine, year: 2012 }
steps:
  duty:
    method: usage-adjusted-age
    shifts: 1.5
    normal-shifts: 2
    production: batch
    load-factor: 0.7
    surroundings: workshop
  wear:
    method: effective-age
    age: =duty
    life: 15
