format: 1
title: Sawmill line by discounted income (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Sawmill line }
steps:
  income-value:
    method: discounted-income
    forecast:
      - { income: 210 000 }
      - { income: 234 000 }
      - { income: 234 000, outlay: 60 000 }
      - { income: 225 000 }
      - { income: 205 000 }
    rate: 14%
    flows: real
    residual: 35 000
    buildings: 380 000
    buildings-residual: 340 000
    other-assets: 90 000
