format: 1
title: Cost new of a made-to-order conveyor (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Belt conveyor }
steps:
  cost-new:
    method: cost-buildup
    materials: 9 800
    components: 6 300
    wages: 3 400
    payroll-charge: 34.6%
    production-overhead: 140%
    general-overhead: 90%
    selling: 2%
    markup: 15%
