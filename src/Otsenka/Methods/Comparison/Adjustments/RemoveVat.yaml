# The price is invented. Give the rate in force on the date of valuation.
format: 1
title: Forklift truck without VAT
date: 2024-10-01
currency: BYN
steps:
  net:
    method: remove-vat
    amount: 54 600
    rate: 20%
