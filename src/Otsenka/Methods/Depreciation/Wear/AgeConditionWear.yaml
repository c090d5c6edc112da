# The numbers are invented.
format: 1
title: Wear of a milling machine by age and condition
date: 2024-10-01
currency: BYN
subject: { name: Milling machine, year: 2015 }
steps:
  wear:
    method: age-condition-wear
    score: { value: 40, source: Inspection }
