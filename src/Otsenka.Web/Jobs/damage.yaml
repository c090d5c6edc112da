format: 1
title:
date:
currency:
subject:
  make:
  model:
  year:
  mileage:
  vin:
steps:
  market:
    method: direct-comparison
    bargaining:
