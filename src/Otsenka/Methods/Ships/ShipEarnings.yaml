format: 1
title: A season of an excursion ship (invented figures)
date: 2024-10-01
currency: USD
subject: { name: River passenger ship }
steps:
  season:
    method: ship-earnings
    capacity: 160
    daily-rate: 24
    days: 180
    load: 65%
    costs: 290 000
