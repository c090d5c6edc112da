# Предмет залога: рыночная стоимость и выручка банка при упорядоченной и вынужденной продаже. Числа вымышлены.
format: 1
title: Заложенный обрабатывающий центр при упорядоченной и вынужденной продаже
date: 2024-10-01
currency: BYN
round-to: 100
assignment:
  purpose: Обращение взыскания на предмет залога
  purpose-kind: enforcement
  kind-of-value: liquidation
  premise: in-exchange
subject: { name: Обрабатывающий центр вертикальный, year: 2017 }
steps:
  wear:
    method: condition-scale
    condition: satisfactory
    opinions:
      - { name: Осмотр, wear: 42%, weight: 60% }
      - { name: Акт сервисной службы, wear: 47%, weight: 40% }
  market:
    method: depreciated-cost
    new-price: { value: 385 000, source: Предложение дилера, date: 2024-09-18 }
    physical: =wear
    functional: { value: 10%, source: Система управления отстаёт на одно поколение }
    external: { value: 0, source: Универсальный станок с устойчивым спросом }
  scrap:
    method: salvage-value
    tonnes: 6.5
    materials:
      - { name: Чугун и сталь, tonnes: 5.8, price: 520 }
    parts:
      - { name: Шпиндель и приводы, price: 14 000, tonnes: 0.4 }
    disposal-costs: 3 100
  orderly:
    method: liquidation-exposure
    caption: Упорядоченная продажа за четыре месяца
    market-value: =market
    sale: orderly
    model: time-discount
    normal-exposure: { value: 6, source: Сроки экспозиции аналогичных машин }
    exposure: 4
    rate: { value: 18%, source: Кредитная ставка банка с премией за риск }
  orderly-net:
    method: net-proceeds
    price: =orderly
    cost-share: { value: 3%, source: Комиссия дилера }
    costs:
      - { name: Демонтаж, amount: 4 200 }
      - { name: Хранение, amount: 2 400 }
  forced:
    method: liquidation-exposure
    caption: Вынужденная продажа за два месяца
    comment: При сроке втрое короче обычного одно лишь дисконтирование завысило бы стоимость.
    market-value: =market
    sale: forced
    model: blend
    normal-exposure: { value: 6, source: Сроки экспозиции аналогичных машин }
    exposure: 2
    rate: { value: 18%, source: Кредитная ставка банка с премией за риск }
  forced-net:
    method: net-proceeds
    price: =forced
    cost-share: { value: 5%, source: Вознаграждение организатора торгов }
    costs:
      - { name: Демонтаж, amount: 4 200 }
      - { name: Хранение, amount: 1 200 }
    salvage: =scrap
  values:
    method: liquidation-summary
    market: =market
    orderly: =orderly-net
    forced: =forced-net
    sale: forced
