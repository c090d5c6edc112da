# Региональный самолёт оценён затратным и сравнительным подходами; доходный задаёт верхнюю границу.
# Тип самолёта, числа и источники условны.
format: 1
title: Региональный турбовинтовой самолёт, оценка тремя подходами
date: 2024-10-01
currency: USD
round-to: 10 000
assignment:
  client: Авиакомпания — собственник самолёта
  appraiser: Оценщик, подписывающий отчёт
  purpose: Продажа самолёта
  purpose-kind: sale
  kind-of-value: market
  premise: in-exchange
  inspection: Самолёт осмотрен в ангаре 24.09.2024. Заводские номера планера и двигателей соответствуют формулярам.
  assumptions:
    - Самолёт годен к полётам и продаётся свободным от аренды и залога.
    - Воздушные винты и шасси оценены в составе планера.
    - Все суммы указаны в постоянных ценах и без НДС.
subject:
  name: Самолёт двухдвигательный турбовинтовой на 70 мест, тип выпускается серийно
  year: 2014
  in-service: 2014-10-01
  hours: 21 500
steps:
  rate:
    method: discount-rate
    risk-free: { value: 2%, source: Доходность индексируемых государственных облигаций, date: 2024-09-30 }
    risk-free-terms: real
    premiums:
      Риск региональных перевозок: { value: 6%, source: Доходность авиализинговых компаний, date: 2024-09-30 }
      Низкая ликвидность: { value: 3%, source: Срок экспозиции шесть месяцев, date: 2024-09-30 }
    flows: real
  price-new:
    method: stated-value
    caption: Цена нового самолёта того же типа
    approach: cost
    comment: Из этой суммы 16 600 000 приходится на планер и по 2 200 000 на каждый двигатель.
    amount: { value: 21 000 000, source: Коммерческое предложение изготовителя, date: 2024-09-10 }

  # Затратный подход
  airframe:
    method: aircraft-wear
    caption: Износ планера
    approach: cost
    new-price: { value: 16 600 000, source: Коммерческое предложение изготовителя, date: 2024-09-10 }
    life-limits:
      - { measure: hours, life: 70 000, used: 21 500, per-year: 2 200, interval: 16 000, to-overhaul: 10 500, source: Формуляр }
      - { measure: cycles, life: 70 000, used: 23 400, per-year: 2 400, interval: 18 000, to-overhaul: 12 000, source: Формуляр }
      - { measure: years, life: 30, used: 10, interval: 8, to-overhaul: 5.5, source: Формуляр }
    transfer-time: { value: 0.5, source: Опрос брокеров, date: 2024-09-26 }
    overhaul:
      maintenance: scheduled
      cost: { value: 1 400 000, error: 10%, source: Коммерческое предложение ремонтного предприятия, date: 2024-09-18 }
      income: &income { value: 2 100 000, source: Данные учёта авиакомпании, date: 2024-09-24 }
      rate: =rate
      unplanned: { value: 5%, source: Отчёт о надёжности парка, date: 2024-06-30 }
    faults: { value: 60 000, source: Дефектная ведомость, date: 2024-09-24 }
  left-engine:
    method: aircraft-wear
    caption: Износ левого двигателя
    approach: cost
    comment: Двигатели модульные, поэтому их износ пропорционален наработке.
    new-price: &engine { value: 2 200 000, source: Коммерческое предложение изготовителя, date: 2024-09-10 }
    life-limits:
      - { measure: hours, life: 60 000, used: 21 500, per-year: 2 200, interval: 10 000, to-overhaul: 4 200, source: Формуляр }
    overhaul: &shop-visit
      maintenance: scheduled
      cost: { value: 950 000, source: Коммерческое предложение завода по ремонту двигателей, date: 2024-09-18 }
      income: *income
      rate: =rate
      unplanned: { value: 15%, source: Отчёт о надёжности парка, date: 2024-06-30 }
  right-engine:
    method: aircraft-wear
    caption: Износ правого двигателя
    approach: cost
    new-price: *engine
    life-limits:
      - { measure: hours, life: 60 000, used: 12 100, per-year: 2 200, interval: 10 000, to-overhaul: 7 900, warranty: 900,
          source: Формуляр }
    overhaul: *shop-visit
  avionics:
    method: aircraft-deficiency
    caption: Устаревшее навигационное оборудование
    equipment: { value: 210 000, source: Сервисный бюллетень и прайс-лист, date: 2024-09-12 }
    fitting: { value: 45 000, source: Коммерческое предложение ремонтного предприятия, date: 2024-09-18 }
    removal: { value: 5 000, source: Коммерческое предложение ремонтного предприятия, date: 2024-09-18 }
    old-equipment: { value: 20 000, source: Предложение поставщика запасных частей, date: 2024-09-20 }
    approved: true
    yearly-loss: { value: 55 000, source: Уходы на запасные аэродромы и удлинённые заходы на посадку за прошлый год, date: 2024-09-24 }
    years-left: =airframe.years-left
    whole-life: =airframe.whole-life
    rate: =rate
  charges:
    method: aircraft-income-loss
    caption: Потери от новых аэропортовых сборов
    new-price: =price-new
    yearly-losses:
      Сбор за шум: { value: 40 000, source: Тарифы обслуживаемых аэропортов, date: 2024-07-01 }
    whole-life: =airframe.whole-life
    rate: =rate
  resale:
    method: aircraft-resale-loss
    new-price: =price-new
    least-discount: { value: 5%, source: Опрос брокеров, date: 2024-09-26 }
    greatest-discount: { value: 15%, range: [10%, 20%], source: Опрос брокеров, date: 2024-09-26 }
    longest-life: =airframe.longest-life
  cost:
    method: aircraft-cost
    new-price: =price-new
    physical: { Планер: =airframe, Левый двигатель: =left-engine, Правый двигатель: =right-engine }
    functional: { Навигационное оборудование: =avionics }
    external: { Аэропортовые сборы: =charges, Вторичный рынок: =resale }

  # Сравнительный подход
  comparison:
    method: aircraft-comparison
    comment: Износ каждого аналога определён по его формулярам так же, как износ объекта оценки.
    wear: =cost.physical-share
    salvage: { value: 900 000, source: Предложение поставщика запасных частей, date: 2024-09-20 }
    comparables:
      - { price: 12 100 000, year: 2015, date: 2024-09-05, wear: 35%, salvage: 900 000, factors: { bargaining: 0.95 },
          source: Предложение брокера }
      - { price: 9 300 000, year: 2012, date: 2024-06-14, wear: 49%, salvage: 900 000, source: Продажа лизинговой компанией }
      - { price: 11 300 000, year: 2014, date: 2024-07-30, wear: 39%, salvage: 900 000, extras: -240 000, source: Продажа авиакомпанией }
      - { price: 10 400 000, year: 2013, date: 2024-09-17, wear: 46%, salvage: 900 000, factors: { bargaining: 0.95 },
          source: Предложение брокера }
      - { price: 6 200 000, year: 2011, date: 2024-08-08, wear: 58%, salvage: 900 000, source: Продажа лизинговой компанией,
          exclude: куплен для переоборудования в грузовой }

  # Доходный подход
  income:
    method: aircraft-income
    comment: В год капитального ремонта доход ниже из-за простоя.
    forecast:
      - { income: 2 100 000, source: Бизнес-план }
      - { name: "2, левый двигатель", income: 2 000 000, outlay: 950 000, source: Бизнес-план }
      - { income: 2 100 000, source: Бизнес-план }
      - { name: "4, правый двигатель", income: 2 000 000, outlay: 950 000, source: Бизнес-план }
      - { name: "5, планер", income: 1 800 000, outlay: 1 400 000, source: Бизнес-план }
      - { income: 2 050 000, source: Бизнес-план }
    rate: =rate
    flows: real
    residual: { value: 8 500 000, error: 20%, source: Цены самолётов на шесть лет старше, date: 2024-09-26 }
    spares: { value: 400 000, source: Складская ведомость авиакомпании, date: 2024-09-24 }
    initial-outlay: { value: 60 000, source: Дефектная ведомость, date: 2024-09-24 }

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 60%, reason: Четыре недавние цены самолётов того же типа согласуются после учёта износа }
      - { value: =cost, weight: 40%, reason: "Формуляры полны, но скидка вторичного рынка определена экспертно" }
      - { value: =income, weight: 0, reason: Прогноз недостаточно надёжен для взвешивания и задаёт только верхнюю границу }
    ceiling: =income.ceiling
    max-deviation: 20%
