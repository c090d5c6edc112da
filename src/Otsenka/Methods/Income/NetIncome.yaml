format: 1
title: Income of a sawmill line (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Sawmill line }
steps:
  income:
    method: net-income
    price: 310
    volume: 4 000
    unit-cost: 192
    costs: 238 000
