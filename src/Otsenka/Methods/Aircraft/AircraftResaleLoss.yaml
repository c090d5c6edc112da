# The figures are from Kovalev, appendix 2.6.
format: 1
title: Loss on the second-hand market
date: 2002-01-01
currency: RUB
subject: { name: Airliner, age: 5 }
steps:
  resale:
    method: aircraft-resale-loss
    new-price: 100 000 000
    least-discount: 10%
    greatest-discount: 20%
    longest-life: 20
