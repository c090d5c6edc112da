# The numbers are invented.
format: 1
title: Wear of a grinder by inspection
date: 2024-10-01
currency: BYN
subject: { name: Cylindrical grinder, year: 2017 }
steps:
  wear:
    method: condition-scale
    condition: satisfactory
    opinions:
      - { name: Chief mechanic, wear: 38%, weight: 60% }
      - { name: Service engineer, wear: 45%, weight: 40% }
