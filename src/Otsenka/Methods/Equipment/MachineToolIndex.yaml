# The numbers are invented.
format: 1
title: A precision lathe priced from one of normal accuracy
date: 2025-03-14
currency: BYN
subject: { name: Screw-cutting lathe of class P }
steps:
  accuracy:
    method: machine-tool-index
    grade: class-p
    comparable-grade: class-n
    metal-cutting: yes
  price:
    method: analog-comparison
    new-prices: yes
    price: 78 000
    vat: 0
    main:
      - { name: Accuracy, subject: =accuracy, analog: 1, exponent: 0.5 }
