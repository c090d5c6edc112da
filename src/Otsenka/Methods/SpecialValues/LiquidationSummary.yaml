# The numbers are invented.
format: 1
title: Three values of a pledged loader
date: 2024-10-01
currency: BYN
subject: { name: Wheel loader, year: 2019 }
steps:
  orderly:
    method: liquidation-exposure
    market-value: 190 000
    sale: orderly
    model: time-discount
    normal-exposure: 6
    exposure: 4
    rate: 20%
  forced:
    method: liquidation-discount
    market-value: 190 000
    sale: forced
    discount: { value: 35%, source: Results of the bank's auctions }
  values:
    method: liquidation-summary
    market: { value: 190 000, source: Comparison with five offers }
    orderly: =orderly
    forced: =forced
    sale: forced
