# The numbers are invented.
format: 1
title: Obsolescence of a discontinued van
date: 2025-03-14
currency: BYN
subject: { name: Van, year: 2014, owners: 2 }
steps:
  obsolescence:
    method: vehicle-obsolescence
    discontinued: yes
    discontinued-loss: { value: 6%, source: Prices of the model and of its successor }
    earlier-accident: yes
