format: 1
title: Tractor by straight-line depreciation
date: 2024-07-01
currency: BYN
subject: { name: Tractor, year: 2019 }
steps:
  baseline:
    method: straight-line
    new-price: 78 000
    life: 11
