# The numbers are invented.
format: 1
title: Wear of a lathe after one overhaul
date: 2024-10-01
currency: BYN
subject: { name: Screw-cutting lathe, year: 2015 }
steps:
  wear:
    method: overhaul-cycle
    cycle: 6
    cycle-loss: 55%
    overhauls: [25%]
    exponent: 0.7
    life: 18
