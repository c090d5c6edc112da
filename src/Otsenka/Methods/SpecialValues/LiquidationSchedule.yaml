# The numbers are invented.
format: 1
title: Orderly sale of a workshop
date: 2024-10-01
currency: BYN
subject: { name: Equipment of a machine shop }
steps:
  orderly:
    method: liquidation-schedule
    rate: 22%
    sales:
      - { name: Fork-lift trucks, proceeds: 64 000, costs: 2 500, months: 2 }
      - { name: Lathes and mills, proceeds: 210 000, costs: 19 000, months: 6 }
      - { name: Overhead crane, proceeds: 48 000, costs: 14 000, months: 12 }
