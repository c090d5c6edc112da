format: 1
title: Present value of five yearly rents (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Forklift truck }
steps:
  rents:
    method: money-factor
    function: annuity
    rate: 16%
    periods: 5
    amount: 14 400
