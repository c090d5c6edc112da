format: 1
title: Cost new of a special machine by its mass (invented rate)
date: 2024-10-01
currency: BYN
subject: { name: Special broaching machine }
steps:
  cost-new:
    method: unit-rate
    rate: 21.5
    quantity: 4 400
    factors: { One-off build: 1.3 }
