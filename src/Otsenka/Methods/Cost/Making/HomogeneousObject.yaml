format: 1
title: Drive of a test stand from the price of a gearbox (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Drive of a test stand }
steps:
  cost-new:
    method: homogeneous-object
    reference-price: { value: 7 200, source: Price list of the maker of the gearbox }
    reference: { size: 310, scale: medium-batch, profitability: 15% }
    subject: { size: 365, scale: one-off, profitability: 6% }
    profit-tax: 20%
