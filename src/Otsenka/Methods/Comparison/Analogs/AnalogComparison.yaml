format: 1
title: Cost new of a drilling machine from a similar model (invented prices)
date: 2024-10-01
currency: BYN
subject: { name: Vertical drilling machine }
steps:
  exponent:
    method: parameter-effect
    find: exponent
    pair:
      - { parameter: 32, price: 23 600 }
      - { parameter: 50, price: 29 800 }
  cost-new:
    method: analog-comparison
    price: { value: 24 900, source: Price list of a dealer, date: 2024-09-16 }
    new-prices: true
    vat: 20%
    main: [{ name: 'Drilling diameter, mm', subject: 30, analog: 25, exponent: =exponent }]
    minor: [{ name: 'Spindle reach, mm', subject: 280, analog: 250, unit-price: 20 }]
    subject-devices: { Cross table: 1 350 }
