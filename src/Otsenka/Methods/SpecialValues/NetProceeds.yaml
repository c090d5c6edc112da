# The numbers are invented.
format: 1
title: What the sale of a press would leave
date: 2024-10-01
currency: BYN
subject: { name: Hydraulic press, year: 2011 }
steps:
  net:
    method: net-proceeds
    price: 84 000
    cost-share: 4%
    costs:
      - { name: Dismantling, amount: 5 200 }
      - { name: Storage for three months, amount: 1 500 }
