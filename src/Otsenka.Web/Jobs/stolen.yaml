format: 1
title:
date:
currency:
round-to:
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
