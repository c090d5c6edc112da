format: 1
title: Cost new of a press from its purchase price (invented indices)
date: 2024-12-20
currency: BYN
subject: { name: Hydraulic press, year: 2021 }
steps:
  cost-new:
    method: price-index
    price: { value: 84 000, source: Supply contract }
    price-date: 2021-05-14
    series: chain-percent
    interpolate: yes
    table:
      - { year: 2021, index: 111.4 }
      - { year: 2022, index: 113.0 }
      - { year: 2023, index: 106.2 }
      - { year: 2024, index: 105.5 }
