format: 1
title:
date:
currency:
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
