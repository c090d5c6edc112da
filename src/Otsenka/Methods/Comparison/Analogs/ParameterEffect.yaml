format: 1
title: Scaling exponent of compressors (invented prices)
date: 2024-10-01
currency: BYN
subject: { name: Screw compressor }
steps:
  exponent:
    method: parameter-effect
    find: exponent
    pair:
      - { name: 22 kW, parameter: 22, price: 21 400 }
      - { name: 37 kW, parameter: 37, price: 30 900 }
