format: 1
title:
date:
currency:
subject: {}
steps:
  market:
    method: market-model
