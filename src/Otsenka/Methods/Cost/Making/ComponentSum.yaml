format: 1
title: Cost new of a pumping station (invented prices)
date: 2024-10-01
currency: BYN
subject: { name: Pumping station }
steps:
  cost-new:
    method: component-sum
    components:
      - { name: Pump, price: 4 900, quantity: 2 }
      - { name: Motor, price: 2 100, quantity: 2 }
      - { name: Control cabinet, price: 5 600 }
      - { name: Frame and piping, price: 3 000, custom: true }
    own-costs: 35%
    profitability: 10%
    profit-tax: 20%
