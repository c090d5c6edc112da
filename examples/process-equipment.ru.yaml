# Снятый с производства станок после капитального ремонта: затратный и сравнительный подходы. Данные условны.
format: 1
title: Круглошлифовальный станок высокой точности на месте эксплуатации
date: 2025-03-31
currency: BYN
round-to: 500
assignment:
  client: Собственник завода
  appraiser: Оценщик, подписывающий отчёт
  purpose: Продажа цеха как действующего производства
  kind-of-value: market
  premise: in-use
  inspection-date: 2025-03-25
  inspection: Станок осмотрен в работе. По данным журнала он прошёл один капитальный ремонт; класс точности сохранён.
  assumptions:
    - Станок остаётся на своём фундаменте.
    - Все суммы указаны без НДС.
subject:
  name: Станок круглошлифовальный класса В, диаметр обработки 200 мм, с ручным управлением
  in-service: 2016-03-15
  inventory-number: "07-042"
steps:
  # Затраты на изготовление такого же станка сегодня, по его прежней себестоимости
  cost-then:
    method: price-cost-conversion
    caption: Себестоимость изготовления в 2016 году
    price: { value: 52 000, source: "Счёт, пересчитанный с учётом деноминации", date: 2016-03-15 }
    profit-tax: { value: 18%, source: Налоговый кодекс в редакции того года }
    profitability: { value: 9%, source: Годовой отчёт изготовителя }
  cost-now:
    method: price-index
    caption: Себестоимость изготовления на дату оценки
    price: =cost-then
    price-date: 2016-03-15
    elements:
      - { name: Материалы, share: 45%, index: 2.1, source: Индекс цен на чёрные металлы }
      - { name: Энергия, share: 3.4%, index: 1.7, source: Индекс цен на электроэнергию }
      - { name: Покупные комплектующие, share: 9%, index: 1.9, source: Индекс цен на электрооборудование }
      - { name: Заработная плата с отчислениями, share: 24.4%, index: 3.1, source: Индекс заработной платы в промышленности }
      - { name: Амортизация, share: 6.5%, index: 1.9, source: Индекс цен в машиностроении }
      - { name: Прочее, share: 11.7%, index: 2.0, source: Индекс цен производителей }
  reproduction:
    method: price-cost-conversion
    caption: Стоимость воспроизводства
    cost: =cost-now
    profit-tax: { value: 20%, source: Налоговый кодекс }
    profitability: { value: 8%, range: [5%, 11%], source: Годовой отчёт изготовителя }

  # Современная модель ниже классом и крупнее, поэтому её цена приводится к параметрам объекта
  accuracy:
    method: machine-tool-index
    grade: class-v
    comparable-grade: class-p
    metal-cutting: yes
  modern:
    method: analog-comparison
    caption: Цена современного аналога
    approach: cost
    new-prices: yes
    price: { value: 121 200, source: Прайс-лист изготовителя, date: 2025-03-18 }
    vat: { value: 20%, source: Налоговый кодекс }
    main:
      - { name: Точность, subject: =accuracy, analog: 1, exponent: 0.4, source: Цены одной модели в двух классах точности }
      - { name: "Диаметр обработки, мм", subject: 200, analog: 250, exponent: 0.6, source: Цены двух типоразмеров одной серии }
  obsolescence:
    method: excess-cost-obsolescence
    equal-utility: yes
    reproduction-cost: =reproduction
    modern-price: =modern
  wear:
    method: overhaul-cycle
    cycle: { value: 6, source: График планово-предупредительных ремонтов завода }
    cycle-loss: { value: 50%, range: [45%, 55%], source: Проверки на точность перед капитальным ремонтом }
    overhauls:
      - { value: 22%, range: [20%, 25%], source: Приёмочные испытания после капитального ремонта, date: 2022-04-20 }
    exponent: { value: 0.7, source: "Ковалев, раздел 7.1" }
  installed:
    method: installed-cost
    caption: Стоимость нового станка с монтажом
    price: =reproduction
    equipment-group: process
  cost:
    method: depreciated-cost
    new-price: =installed
    physical: =wear
    functional: =obsolescence
    external: { value: 0, source: Универсальный станок с устойчивым спросом }

  # Предложения той же модели; каждое приводится к износу объекта оценки
  offers:
    method: direct-comparison
    caption: Цена станка той же модели с таким же износом
    subject-wear: =wear
    comparables:
      - { price: 76 000, wear: 25%, date: 2025-02-11, factors: { seller: 0.95 }, source: "Предложение дилера, после капитального ремонта" }
      - { price: 52 500, wear: 50%, date: 2025-02-27, source: "Предложение собственника, в рабочем состоянии" }
      - { price: 69 000, wear: 35%, date: 2025-03-06, factors: { seller: 0.95 }, source: "Предложение дилера, после капитального ремонта" }
      - { price: 43 000, wear: 55%, date: 2025-03-14, source: "Предложение собственника, в рабочем состоянии" }
      - { price: 93 000, wear: 10%, date: 2025-03-20, source: "Предложение собственника, не устанавливался" }
    checks: { outliers: grubbs }
  comparison:
    method: installed-cost
    caption: Подержанный станок с монтажом
    price: =offers
    costs:
      transport: { value: 2 400, source: Смета перевозчика, date: 2025-03-24 }
      installation: { value: 7 800, source: Смета монтажной организации, date: 2025-03-24 }

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 60%, reason: "Пять предложений той же модели, хотя их износ определён по описаниям" }
      - { value: =cost, weight: 40%, reason: Себестоимость проиндексирована за девять лет }
    omitted:
      income: Станок выполняет одну операцию в линии, и выделить его доход невозможно
