format: 1
title: Lathe by the cost approach
date: 2024-10-01
currency: BYN
subject: { name: Screw-cutting lathe, year: 2012 }
steps:
  cost:
    method: depreciated-cost
    new-price: { value: 96 000, source: Price list of the maker, date: 2024-09-20 }
    physical: { value: 45%, source: Inspection }
    functional: 12%
