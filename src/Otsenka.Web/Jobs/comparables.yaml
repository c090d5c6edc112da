format: 1
title:
date:
currency:
round-to:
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
