format: 1
title: Excavator, 4 years old (invented benefits)
date: 2026-06-30
currency: USD
steps:
  income:
    method: benefit-stream-value
    age: 4
    rate: 12%
    salvage: 6000
    benefits:
      - { age: 0, benefit: 30 000 }
      - { age: 6, benefit: 19 000 }
      - { age: 15, benefit: 0 }
    overhauls:
      - { age: 7, cost: 14 000 }
