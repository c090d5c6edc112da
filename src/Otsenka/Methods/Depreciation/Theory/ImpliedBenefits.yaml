format: 1
title: Net rent of a loader (invented figures)
date: 2026-06-30
currency: USD
steps:
  rent:
    method: implied-benefits
    value: 58 000
    yearly-loss: 7500
    rate: 12%
