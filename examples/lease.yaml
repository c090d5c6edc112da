# An imported excavator on a finance lease: its customs value, then the payments. The numbers and the rates of tax are invented.
format: 1
title: Finance lease of an imported excavator
date: 2024-10-01
currency: BYN
rates: { date: 2024-10-01, source: Rate in the contract, EUR: 3.58 }
subject: { name: Crawler excavator, year: 2024 }
steps:
  customs:
    method: customs-value
    basis: transaction
    prices:
      - { name: Contract of sale, price: 118 000 EUR }
    delivery: { value: 4 500 EUR, source: Carrier's invoice }
  lease:
    method: lease-payments
    comment: The excavator bears no duty, so the lessor's cost is its customs value.
    cost: =customs
    advance: 90 000
    months: 40
    prorate: true
    life: 10
    acceleration: { value: 3, source: Draft contract }
    credit-rate: { value: 13%, source: The lessor's loan agreement }
    commission: { value: 6%, source: Draft contract }
    commission-basis: term
    property-tax: 0
    insurance: { value: 0.8%, source: Insurer's quotation }
    vat: 20%
    instalments: 12
    buy-out: true
