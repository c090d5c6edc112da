format: 1
title: Excavator EO-2621, 7 years old
date: 2014-03-01
currency: RUB
subject: { model: ЭО-2621 }
steps:
  market:
    method: transition-curve
    new-price: 1 074 000
    machine: eo-2621
    age: 7
