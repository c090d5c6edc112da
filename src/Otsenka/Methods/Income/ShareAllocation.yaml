format: 1
title: One machine of a sawmill line (invented figures)
date: 2024-10-01
currency: BYN
subject: { name: Edger }
steps:
  edger:
    method: share-allocation
    total: 430 000
    machine: Edger
    machines:
      - { name: Band saw, book-value: 260 000 }
      - { name: Edger, book-value: 95 000 }
      - { name: Conveyors, book-value: 70 000 }
