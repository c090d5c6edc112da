# Шаблон: выполняется для каждой строки register.csv, а =asset.… — ячейка этой строки.
# Реестр смоделирован. Индексы, сроки службы и предел износа вымышлены: подставьте свои.
format: 1
title: Переоценка основных средств завода по индексам цен и износу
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
    # Здесь устаревание принято нулевым. Чтобы задать его по объектам, добавьте в реестр столбцы и сошлитесь на них.
    functional: 0
    external: 0
