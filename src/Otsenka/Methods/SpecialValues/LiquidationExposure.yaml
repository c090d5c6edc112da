# The numbers are invented.
format: 1
title: Excavator to be sold in two months
date: 2024-10-01
currency: BYN
subject: { name: Crawler excavator, year: 2017 }
steps:
  forced:
    method: liquidation-exposure
    market-value: 240 000
    sale: forced
    model: blend
    normal-exposure: { value: 5, source: Time on the market of similar machines }
    exposure: 2
    rate: 28%
    recovery-rate: 10%
