# The prices are from Kovalev, figure 7.1.1, taken as thousands of roubles.
format: 1
title: Seven prices of one model, tested for outliers
date: 2003-01-01
currency: RUB
steps:
  price:
    method: sample-summary
    prices: [252 000, 249 000, 250 000, 254 000, 326 000, 244 000, 252 000]
    checks: { outliers: grubbs }
