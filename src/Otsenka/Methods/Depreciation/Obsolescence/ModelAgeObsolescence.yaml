# The numbers are invented.
format: 1
title: Obsolescence of a lathe of an old design
date: 2024-10-01
currency: BYN
subject: { name: Screw-cutting lathe, year: 2014 }
steps:
  functional:
    method: model-age-obsolescence
    model-age: 16
    automation: manual
