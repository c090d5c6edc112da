format: 1
title: Rough price of a narrow-body airliner
date: 2002-01-01
currency: USD
subject: { name: Narrow-body airliner }
steps:
  price:
    method: airliner-seat-price
    seats: 150
    aisles: 1
    type-year: 1988
