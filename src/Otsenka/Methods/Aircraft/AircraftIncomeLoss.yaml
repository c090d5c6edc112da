# The figures are from Kovalev, appendix 2.6.
format: 1
title: Loss from fewer flight hours
date: 2002-01-01
currency: RUB
subject: { name: Airliner }
steps:
  external:
    method: aircraft-income-loss
    new-price: 100 000 000
    yearly-losses: { Lost routes: 5 000 000 }
    whole-life: 15
    rate: 12%
