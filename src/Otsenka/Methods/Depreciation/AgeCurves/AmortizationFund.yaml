format: 1
title: Honda Gold Wing, 6 years in service
date: 2020-09-15
currency: BYN
subject: { make: Honda, model: GL 1800 Gold Wing }
steps:
  market:
    method: amortization-fund
    class: luxury-tourer
    new-price: 82 500
    in-service: 2014-05-20
