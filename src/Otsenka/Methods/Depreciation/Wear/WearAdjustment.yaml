# The numbers are invented.
format: 1
title: Guillotine shears from a less worn comparable
date: 2024-10-01
currency: BYN
subject: { name: Guillotine shears, year: 2011 }
steps:
  adjusted:
    method: wear-adjustment
    price: 41 000
    comparable-wear: 25%
    wear: 45%
