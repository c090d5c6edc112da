# The figures are from chapter 4 of Shabeka et al., with its two deductions corrected.
format: 1
title: SsangYong Musso against a Toyota Land Cruiser Prado
date: 2008-12-01
currency: USD
subject: { make: SsangYong, model: Musso, year: 1998 }
steps:
  market:
    method: brand-ratio
    make-new-price: 31 545
    benchmark-new-price: 39 983
    benchmark-used-price: 14 725
    benchmark-year: 1998
    elasticity: 0.95
    factors: { equipment: 0.9, condition: 0.95 }
