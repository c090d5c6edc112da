format: 1
title: City bus against its modern equivalent
date: 2024-10-01
currency: BYN
subject: { name: City bus, year: 2009 }
steps:
  functional:
    method: component-factor-obsolescence
    features:
      - { name: fuel use, better: less, subject: 42, modern: 34 }
      - { name: capacity, better: more, subject: 96, modern: 105 }
      - { name: Euro class, better: more, subject: 3, modern: 5 }
    pairs:
      - { first: fuel use, second: capacity, winner: fuel use }
      - { first: fuel use, second: Euro class, winner: fuel use }
      - { first: capacity, second: Euro class, winner: tie }
