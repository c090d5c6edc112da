format: 1
title: A used milling machine between two offers (invented prices)
date: 2024-10-01
currency: BYN
subject: { name: Milling machine, table-width: 320, power: 7.5, year: 2012 }
steps:
  market:
    method: directional-adjustments
    features: { table-width: more, power: more, year: more }
    scores:
      Smaller: { table-width: 2 }
      Newer: { digital readout: -1 }
    comparables:
      - { name: Smaller, price: 21 000, table-width: 250, power: 5.5, year: 2012 }
      - { name: Newer, price: 34 500, table-width: 320, power: 11, year: 2016 }
