format: 1
title: Tractor just after an overhaul (invented value)
date: 2014-03-01
currency: RUB
subject: { model: МТЗ-82.1 }
steps:
  overhauled:
    method: overhaul-jump
    value-before: 330 000
    cost: 125 000
    new-price: 681 000
