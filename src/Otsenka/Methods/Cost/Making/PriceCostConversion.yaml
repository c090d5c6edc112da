format: 1
title: Price of a special fixture from its cost (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Welding fixture }
steps:
  price:
    method: price-cost-conversion
    cost: { value: 18 400, source: Costing of the tool shop }
    profitability: 12%
    profit-tax: 20%
    demand: average
