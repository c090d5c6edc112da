# The numbers are invented.
format: 1
title: Wear of a freshly overhauled lathe
date: 2024-10-01
currency: BYN
subject: { name: Screw-cutting lathe }
steps:
  wear:
    method: market-wear
    new-price: 96 000
    used-price: 71 000
    overhaul: fresh
    serviceability: 60%
