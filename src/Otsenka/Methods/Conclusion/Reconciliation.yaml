# The numbers are invented.
format: 1
title: Press brake by two approaches, reconciled
date: 2024-10-01
currency: BYN
round-to: 1000
subject: { name: Hydraulic press brake, year: 2015 }
steps:
  cost:
    method: depreciated-cost
    new-price: { value: 142 000, error: 5%, source: Quotation of a dealer, date: 2024-09-18 }
    physical: { range: [40%, 50%], source: Inspection }
  market:
    method: stated-value
    caption: Value by comparison
    approach: comparison
    kind-of-value: market
    amount: { value: 72 500, error: 9%, source: Five adjusted offers in the appendix }
  conclusion:
    method: reconciliation
    results:
      - { value: =market, weight: 70%, reason: The offers are recent and of the same model }
      - { value: =cost, weight: 30%, reason: The price new is firm but the wear is an opinion }
    omitted:
      income: The press earns nothing apart from its shop
