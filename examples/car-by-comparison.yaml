# The listings are simulated. Put your own file in their place: it needs a price and a year in each row.
format: 1
title: A car by comparison with the market
date: 2026-07-01
currency: USD
round-to: 100
subject: { make: Exampla, model: Tourer, year: 2018, mileage: 140 000, gearbox: automatic }
steps:
  market:
    method: market-comparison
    listings: { file: simulated-listings.csv }
    bargaining: { value: 5%, source: Assumed for this example }
