# A template: it is run once for each row of register.csv, and =asset.… is a cell of that row.
# The register is simulated. The indices, the lives and the ceiling on wear are invented: put your own in their place.
format: 1
title: Revaluation of a plant's register by price indices and wear
date: 2024-12-31
currency: RUB
round-to: 100
subject:
  name: =asset.Основное средство
steps:
  cost-new:
    method: price-index
    price: =asset.Первоначальная стоимость
    price-date: =asset.Дата принятия к учету
    table: { file: indices.csv }
    series: chain-percent
    interpolate: yes
    code: =asset.Код ОКОФ
  life:
    method: lookup
    table: { file: lives.csv }
    code: =asset.Код ОКОФ
  wear:
    method: effective-age
    in-service: =asset.Дата принятия к учету
    life: =life
    ceiling: 85%
  value:
    method: depreciated-cost
    new-price: =cost-new
    physical: =wear
    # None is assumed here. To set them asset by asset, add columns to the register and refer to them.
    functional: 0
    external: 0
