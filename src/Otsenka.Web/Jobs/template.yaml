format: 1
title:
date:
currency:
round-to:
subject: {}
steps:
  new:
    method: price-index
  wear:
    method: effective-age
  value:
    method: depreciated-cost
    new-price: =new
    physical: =wear
    functional:
    external:
