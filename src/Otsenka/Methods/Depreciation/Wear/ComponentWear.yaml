# The numbers are invented.
format: 1
title: Wear of a retrofitted machining centre
date: 2024-10-01
currency: BYN
subject: { name: Machining centre, year: 2012 }
steps:
  wear:
    method: component-wear
    life: 20
    components:
      - { name: Bed and slides, share: 55%, age: 12 }
      - { name: Spindle, share: 20%, age: 4 }
      - { name: Control and drives, share: 25%, age: 2, life: 10 }
