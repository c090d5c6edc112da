# The machines are from Kovalev, section 5.1.
format: 1
title: What the price of a milling machine goes with
date: 2003-01-01
currency: RUB
steps:
  factors:
    method: correlation
    elements: [table-width, power]
    comparables:
      - { table-width: 250, power: 7.7, price: 509 000 }
      - { table-width: 320, power: 7.7, price: 488 000 }
      - { table-width: 320, power: 7.7, price: 494 000 }
      - { table-width: 320, power: 11.5, price: 624 000 }
      - { table-width: 400, power: 14, price: 618 000 }
      - { table-width: 400, power: 11, price: 640 000 }
      - { table-width: 400, power: 15, price: 675 000 }
      - { table-width: 400, power: 26, price: 688 000 }
      - { table-width: 320, power: 7.7, price: 550 000 }
