format: 1
title: Running costs of a sawmill line (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Sawmill line }
steps:
  costs:
    method: operating-costs
    volume: 4 000
    items:
      - { name: Logs, per-unit: 120, times: 1.6 }
      - { name: Wages, amount: 1 900, times: [6, 12] }
      - { name: Payroll charge, share: 34.6%, of: Wages }
      - { name: Electricity, amount: 0.38, times: [75, 1 900] }
