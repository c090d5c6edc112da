# The numbers are invented.
format: 1
title: Diminished value after a side impact
date: 2025-03-14
currency: BYN
subject: { name: Passenger car, in-service: 2022-02-10, mileage: 54 000 }
steps:
  diminished:
    method: diminished-value
    new-price: 72 000
    wear: 25%
    wear-factor: { value: 0.6, source: Illustrative; cite your own method }
    repainted: no
    panels:
      - { name: Rear left door, price: 1 650, repair: repair-2, removable: yes, damaged-share: 30% }
      - { name: Rear left quarter panel, price: 2 100, repair: welded-in, removable: no, damaged-share: 60% }
    paint:
      factor: { value: 0.008, source: Illustrative; cite your own method }
      cost: 480
      factory-finish: yes
