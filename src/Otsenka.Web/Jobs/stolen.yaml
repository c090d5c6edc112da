format: 1
title:
date:
currency:
subject:
  make:
  model:
  displacement:
  in-service:
  vin:
report:
  form: forensic
steps:
  market:
    method: amortization-fund
