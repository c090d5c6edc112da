format: 1
title: Full cost of a steel tank (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Steel tank }
steps:
  cost:
    method: dominant-cost-item
    item-cost: { value: 11 200, source: 3.5 t of steel sheet at 3 200 }
    share: 56%
    other-shares: { wages: 18%, overhead: 26% }
