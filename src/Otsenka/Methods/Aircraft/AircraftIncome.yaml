format: 1
title: Turboprop by its income (invented figures)
date: 2024-10-01
currency: USD
subject: { name: Regional turboprop }
steps:
  income:
    method: aircraft-income
    forecast:
      - { income: 2 100 000 }
      - { income: 1 900 000, outlay: 950 000 }
      - { income: 2 100 000 }
      - { income: 1 900 000, outlay: 1 800 000 }
      - { income: 2 050 000 }
    rate: 11%
    flows: real
    residual: 8 200 000
    spares: 400 000
