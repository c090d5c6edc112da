format: 1
title: A press delivered and installed (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Crank press }
steps:
  in-place:
    method: installed-cost
    price: { value: 148 000, source: Quotation ex works }
    costs: { transport: 4 200, foundation: 6 500 }
    shares: { installation: 8%, commissioning: 3% }
