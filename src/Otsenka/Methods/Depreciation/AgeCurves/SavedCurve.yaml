format: 1
title: Wheeled tractor, 7 years old (invented curve)
date: 2026-06-30
currency: USD
steps:
  market:
    method: saved-curve
    age: 7
    # Usually { file: curves.yaml }, as written by fit --save.
    curves:
      - group: Tractor
        curve: transition
        currency: USD
        date: 2026-06-01
        count: 120
        youngest: 0
        oldest: 23
        new-price: 41500
        floor: 10400
        omega: 0.115
        band: 0.93 1.07 0.82 1.2
