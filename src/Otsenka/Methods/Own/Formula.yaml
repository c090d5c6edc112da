# The numbers are invented.
format: 1
title: The cost of an overhaul from its hours
date: 2026-06-30
currency: RUB
steps:
  overhaul:
    method: formula
    caption: Cost of the overhaul
    inputs:
      rate: { value: 1 850 RUB, error: 10%, source: The workshop's price list, date: 2026-06-15 }
      hours: { value: 137.5, source: The maker's standard times }
      parts: { value: 212 000 RUB, source: The dealer's quotation, date: 2026-06-22 }
    expression: =rate * hours * (1 + 12%) + parts
    gives: amount
