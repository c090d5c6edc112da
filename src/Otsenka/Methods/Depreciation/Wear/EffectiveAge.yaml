# The numbers are invented.
format: 1
title: Wear of a press from its remaining life
date: 2024-10-01
currency: BYN
subject: { name: Crank press, year: 2010 }
steps:
  wear:
    method: effective-age
    life: 20
    remaining-life: { value: 9, source: Technical survey }
