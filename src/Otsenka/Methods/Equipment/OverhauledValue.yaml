# The numbers are invented.
format: 1
title: A press two years after its overhaul
date: 2025-03-14
currency: BYN
subject: { name: Crank press, year: 2011 }
steps:
  value:
    method: overhauled-value
    new-price: 148 000
    life: 20
    age-at-overhaul: 12
    wear-removed: { value: 46 000, source: Record of the overhaul at today's prices }
    since-overhaul: 2
