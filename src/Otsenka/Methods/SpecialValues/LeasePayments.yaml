# The numbers are invented.
format: 1
title: Lease of a machining centre
date: 2024-10-01
currency: BYN
subject: { name: Machining centre }
steps:
  lease:
    method: lease-payments
    cost: 420 000
    advance: 84 000
    months: 40
    prorate: true
    life: 10
    acceleration: 3
    credit-rate: 13%
    commission: 6%
    commission-basis: term
    property-tax: 0
    insurance: 0.6%
    vat: 20%
    buy-out: true
