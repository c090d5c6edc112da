# The figures are from chapter 4 of Shabeka et al.
format: 1
title: A new Prado brought to five seats, a smaller engine and a manual gearbox
date: 2008-12-01
currency: USD
steps:
  adjusted:
    method: component-share-adjustment
    price: 52 364
    layout: all-wheel-drive
    assemblies:
      - { name: body, subject: 5, comparable: 7 }
      - { name: engine, subject: 2300, comparable: 3378 }
    factors: { gearbox: 0.952 }
