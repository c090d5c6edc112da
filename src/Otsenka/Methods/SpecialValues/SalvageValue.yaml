# The numbers are invented.
format: 1
title: Written-off boring mill
date: 2024-10-01
currency: BYN
subject: { name: Horizontal boring mill, year: 1984 }
steps:
  salvage:
    method: salvage-value
    tonnes: 14
    materials:
      - { name: Cast iron and steel, tonnes: 12.6, price: 520 }
      - { name: Copper, tonnes: 0.08, price: 21 000 }
    parts:
      - { name: Rotary table, price: 3 400, tonnes: 0.9 }
    disposal-costs: 2 600
