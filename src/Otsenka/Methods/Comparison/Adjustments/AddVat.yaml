# The price is invented. Give the rate in force on the date of valuation.
format: 1
title: Forklift truck with VAT
date: 2024-10-01
currency: BYN
steps:
  gross:
    method: add-vat
    amount: 45 500
    rate: 20%
