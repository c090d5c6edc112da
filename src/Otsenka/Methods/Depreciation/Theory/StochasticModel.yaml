format: 1
title: A machine that fails every five years (invented rates)
date: 2026-06-30
currency: USD
steps:
  what-if:
    method: stochastic-model
    new-price: 100 000
    age: 5
    rate: 10%
    decay: 0.06
    accidents: 0.02
    failures: 0.2
    repair-quality: 50%
    upsets: 0.3
    upset-loss: 10%
    salvage-share: 5%
    repair-cost-share: 25%
    repair-saving: 0.2
