format: 1
title: Cost new of a storage tank by its volume (invented prices)
date: 2024-10-01
currency: BYN
subject: { name: Steel tank, volume: 40 }
steps:
  cost-new:
    method: unit-price
    parameter: volume
    new-prices: true
    comparables:
      - { volume: 25, price: 15 900 }
      - { volume: 30, price: 18 300 }
      - { volume: 50, price: 28 400 }
      - { volume: 60, price: 33 000 }
