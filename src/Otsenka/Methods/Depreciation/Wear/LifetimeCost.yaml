# The numbers are invented.
format: 1
title: Yearly cost of owning a compressor
date: 2024-10-01
currency: BYN
subject: { name: Screw compressor }
steps:
  yearly:
    method: lifetime-cost
    price: 54 000
    costs: 138 000
    life: 12
