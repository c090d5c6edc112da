format: 1
title: Wheel loader by a published schedule
date: 2024-10-01
currency: USD
subject: { name: Wheel loader, year: 2018 }
steps:
  schedule:
    method: percent-good-table
    new-price: 145 000
    schedule: mississippi
    life: 14
