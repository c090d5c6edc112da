format: 1
title: Packing line by direct capitalisation (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Packing line }
steps:
  income-value:
    method: direct-capitalization
    income: 96 000
    rent: { rate: 110, area: 240 }
    rate: 15%
    life: 8
    recapture: inwood
