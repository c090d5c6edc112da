format: 1
title: Obsolescence of a cargo ship by its speed (invented figures)
date: 2024-10-01
currency: USD
subject: { name: Dry cargo ship }
steps:
  obsolescence:
    method: ship-obsolescence
    subject: 10.5
    modern: 11.5
