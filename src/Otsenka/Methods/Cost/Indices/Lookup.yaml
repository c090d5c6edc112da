format: 1
title: Service life of a lathe by its class code (invented lives)
date: 2024-10-01
currency: BYN
subject: { name: Screw-cutting lathe }
steps:
  life:
    method: lookup
    code: 330.28.41.21.110
    table:
      - { code: 330.28, life: 12 }
      - { code: 330.28.41, life: 18 }
      - { code: 310.29, life: 9 }
