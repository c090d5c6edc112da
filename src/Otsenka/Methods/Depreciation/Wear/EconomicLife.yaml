# The numbers are invented.
format: 1
title: How long an excavator pays
date: 2024-10-01
currency: BYN
subject: { name: Excavator }
steps:
  life:
    method: economic-life
    price: 300 000
    years:
      - { income: 210 000, costs: 90 000 }
      - { income: 210 000, costs: 100 000 }
      - { income: 200 000, costs: 115 000 }
      - { income: 190 000, costs: 135 000 }
      - { income: 175 000, costs: 160 000 }
      - { income: 155 000, costs: 190 000 }
      - { income: 130 000, costs: 225 000 }
