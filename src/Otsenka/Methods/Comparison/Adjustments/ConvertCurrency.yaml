# The rates are those of example 3.2 in Shabeka et al.
format: 1
title: An offer in euros, in dollars
date: 2008-12-10
currency: USD
rates: { base: BYR, date: 2008-12-10, source: National Bank of Belarus, USD: 2188, EUR: 2813.33 }
steps:
  dollars:
    method: convert-currency
    amount: 27 500 EUR
    to: USD
