# The numbers are invented.
format: 1
title: Pledged truck at a judged discount
date: 2024-10-01
currency: BYN
subject: { name: Tipper truck, year: 2018 }
steps:
  forced:
    method: liquidation-discount
    market-value: 148 000
    sale: forced
    discount: { value: 30%, source: Results of the bank's auctions of trucks }
