# The numbers are invented.
format: 1
title: Demand for used fork-lift trucks
date: 2024-10-01
currency: BYN
subject: { name: Fork-lift truck }
steps:
  elasticity:
    method: demand-elasticity
    price: 32 000
    quantity: 20
    changed-price: 28 800
    changed-quantity: 23
