format: 1
title: A plasma cutter against a gas cutter (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Plasma cutting machine }
steps:
  income-value:
    method: equal-efficiency-analog
    analog-price: 42 000
    analog: { output: 18 000, costs: 61 000, life: 10 }
    subject: { output: 24 000, costs: 72 000, life: 7 }
    rate: 15%
