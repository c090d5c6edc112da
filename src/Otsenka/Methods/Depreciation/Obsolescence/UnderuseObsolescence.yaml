# The numbers are invented.
format: 1
title: Bottling line that has lost its market
date: 2024-10-01
currency: BYN
subject: { name: Glass bottling line, year: 2013 }
steps:
  external:
    method: underuse-obsolescence
    output: { value: 3 900, source: Production records for three years }
    capacity: 6 000
    exponent: { value: 0.7, source: Prices of lines of different capacity }
    cause: demand
    specialised: true
