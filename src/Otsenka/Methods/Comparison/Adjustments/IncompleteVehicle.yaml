# The shares are from exercise 5 in Shabeka et al.; the findings are invented.
format: 1
title: A rear-drive car without its engine
date: 2008-12-01
currency: USD
steps:
  stripped:
    method: incomplete-vehicle
    complete-value: 4 300
    assemblies:
      - { name: Painted bare body, share: 29%, completeness: 96% }
      - { name: Body equipment, share: 20%, completeness: 60% }
      - { name: Engine with ancillaries and clutch, share: 23%, completeness: 5% }
      - { name: Gearbox, share: 6%, completeness: 100% }
      - { name: Propeller shaft, share: 1%, completeness: 100% }
      - { name: Front suspension with steering linkage, share: 7%, completeness: 100% }
      - { name: Rear suspension, share: 5%, completeness: 100% }
      - { name: Rear drive axle, share: 6%, completeness: 95% }
      - { name: Steering with servo, share: 1%, completeness: 30% }
      - { name: Other, share: 2%, completeness: 50% }
