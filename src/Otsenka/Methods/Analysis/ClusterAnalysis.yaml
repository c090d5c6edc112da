# The machines are from Kovalev, section 5.1.
format: 1
title: Nine milling machines in groups
date: 2003-01-01
currency: RUB
steps:
  groups:
    method: cluster-analysis
    features: [table-width, table-length, power]
    distance: euclidean
    groups: 4
    items:
      - { table-width: 250, table-length: 1000, power: 7.7 }
      - { table-width: 320, table-length: 1250, power: 7.7 }
      - { table-width: 320, table-length: 1250, power: 7.7 }
      - { table-width: 320, table-length: 1250, power: 11.5 }
      - { table-width: 400, table-length: 1600, power: 14 }
      - { table-width: 400, table-length: 1600, power: 11 }
      - { table-width: 400, table-length: 1600, power: 15 }
      - { table-width: 400, table-length: 1600, power: 26 }
      - { table-width: 320, table-length: 1250, power: 7.7 }
