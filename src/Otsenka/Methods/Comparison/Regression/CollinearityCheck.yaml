# The offers are from exercise 9 in Shabeka et al.
format: 1
title: Which elements to keep for a paver
date: 2008-12-01
currency: EUR
steps:
  overlap:
    method: collinearity-check
    elements: [width, year, hours]
    comparables:
      - { width: 4, year: 2008, hours: 0, price: 197 163 }
      - { width: 9, year: 2008, hours: 0, price: 356 809 }
      - { width: 4, year: 2004, hours: 369, price: 74 490 }
      - { width: 4, year: 2001, hours: 2030, price: 90 042 }
      - { width: 5, year: 2007, hours: 1602, price: 301 036 }
      - { width: 5, year: 2004, hours: 4287, price: 199 705 }
