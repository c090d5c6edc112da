# The numbers are invented.
format: 1
title: Diminished value after a side impact
date: 2025-03-14
currency: BYN
subject: { name: Passenger car, in-service: 2022-02-10, mileage: 54 000 }
steps:
  diminished:
    method: diminished-value
    undamaged-value: 54 000
    wear: 25%
    repainted: no
    elements:
      - { name: Repair of the rear left door, factor: 0.5, source: Illustrative; cite your own method }
      - { name: Replacement of the rear left quarter panel, factor: 0.7, source: Illustrative; cite your own method }
      - { name: Painting of two elements, factor: 0.85, source: Illustrative; cite your own method }
