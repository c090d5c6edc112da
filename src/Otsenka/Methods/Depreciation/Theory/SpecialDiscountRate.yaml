format: 1
title: Special rate for construction machines (invented rates)
date: 2026-06-30
currency: USD
steps:
  rate:
    method: special-discount-rate
    after-tax-rate: 12%
    profit-tax: 20%
    price-growth: 5%
    ad-valorem-costs: 2.2%
