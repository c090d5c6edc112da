# The numbers are invented.
format: 1
title: A lathe whose wear is stated once, with its range
date: 2024-10-01
currency: BYN
steps:
  wear:
    method: stated-value
    caption: Physical wear
    number: { range: [40%, 50%], source: Inspection, date: 2024-09-25 }
  cost:
    method: depreciated-cost
    new-price: 96 000
    physical: =wear
