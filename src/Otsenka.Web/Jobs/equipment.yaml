format: 1
title:
date:
currency:
round-to:
subject:
  name:
  model:
  year:
  inventory-number:
steps:
  new:
    method: installed-cost
  wear:
    method: effective-age
  cost:
    method: depreciated-cost
    new-price: =new
    physical: =wear
  comparison:
    method: direct-comparison
  income:
    method: direct-capitalization
  conclusion:
    method: reconciliation
    results:
      - { value: =cost }
      - { value: =comparison }
      - { value: =income }
