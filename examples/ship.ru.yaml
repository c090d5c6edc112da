# Речное пассажирское судно оценено тремя подходами с согласованием результатов. Числа и источники условны.
format: 1
title: Речное пассажирское судно, оценка тремя подходами
date: 2024-10-01
currency: BYN
round-to: 10 000
assignment:
  client: Судоходная компания — собственник судна
  appraiser: Оценщик, подписывающий отчёт
  purpose: Обеспечение кредита
  purpose-kind: collateral
  kind-of-value: market
  inspection: Судно осмотрено на плаву 24.09.2024. Последние замеры корпуса выполнены в доке в апреле 2023 года.
  assumptions:
    - Судно сохраняет класс и флаг, свободно от ипотеки и морских залогов.
    - Состояние подводной части корпуса соответствует последнему акту докования.
    - Все суммы указаны в постоянных ценах и без НДС.
subject:
  name: Судно прогулочное стальное внутреннего плавания
  year: 2010
  passengers: 150
steps:
  # Затратный подход
  contract:
    method: price-index
    caption: Цена постройки аналогичного судна на дату оценки
    price: { value: 4 300 000, source: Контракт верфи на судно вместимостью 180 мест, date: 2023-04-12 }
    index: { value: 1.09, error: 0.02, source: Цены производителей в судостроении, date: 2024-09-30 }
  cost-new:
    method: analog-comparison
    caption: Стоимость нового судна
    approach: cost
    price: =contract
    new-prices: true
    vat: 0
    main:
      - { name: Пассажировместимость, subject: 150, analog: 180, exponent: { value: 0.85, range: [0.7, 1], source: Цены двух верфей } }
  wear:
    method: effective-age
    life: { value: 35, source: Проектный срок службы по спецификации, date: 2010-05-20 }
    remaining-life: { value: 20, range: [18, 22], source: Освидетельствование корпуса и механизмов, date: 2024-09-24 }
  obsolescence:
    method: ship-obsolescence
    comment: Сравниваемый параметр — число пассажиро-километров на литр топлива.
    subject: { value: 46, source: Журнал расхода топлива, date: 2024-09-24 }
    modern: { value: 51, source: Испытания нового судна, date: 2024-05-15 }
  cost:
    method: depreciated-cost
    new-price: =cost-new
    physical: =wear
    functional: =obsolescence
    external: { value: 0, source: Спрос на речные прогулки устойчив, date: 2024-09-24 }

  # Сравнительный подход
  comparison:
    method: ship-comparison
    comment: По паре однотипных судов год возраста стоит 80 000. Вместимость учтена с тем же коэффициентом торможения, что и в стоимости нового судна.
    directions: { passengers: more }
    comparables:
      - { price: 1 650 000, year: 2006, passengers: 140, date: 2024-08-20, source: Предложение брокера,
          age-adjustment: 320 000, factors: { bargaining: 0.93, passengers: 1.06 } }
      - { price: 2 520 000, year: 2012, passengers: 180, date: 2024-05-16, source: Продажа речным портом,
          age-adjustment: -160 000, factors: { passengers: 0.856 } }
      - { price: 1 680 000, year: 2009, passengers: 120, date: 2024-09-09, source: Предложение собственника,
          age-adjustment: 80 000, factors: { bargaining: 0.93, passengers: 1.209 }, extras: 45 000 }
      - { price: 1 740 000, year: 2008, passengers: 150, date: 2024-06-27, source: Продажа туроператором, age-adjustment: 160 000 }

  # Доходный подход
  season:
    method: ship-earnings
    capacity: { value: 150, source: Пассажирское свидетельство, date: 2024-04-15 }
    daily-rate: { value: 62, error: 2, source: Тарифы на рейсы за день, date: 2024-09-24 }
    days: { value: 165, source: Судовые журналы за три навигации, date: 2024-09-24 }
    load: { value: 58%, error: 3%, source: Продажи билетов за три навигации, date: 2024-09-24 }
    costs: { value: 505 000, error: 5%, source: "Затраты на экипаж, топливо, страхование и зимний отстой по данным учёта", date: 2024-09-24 }
  rate:
    method: discount-rate
    risk-free: { value: 11%, source: Доходность государственных облигаций, date: 2024-09-30 }
    risk-free-terms: nominal
    premiums:
      Сезонность спроса: { value: 5%, source: Колебания продаж билетов, date: 2024-09-24 }
      Низкая ликвидность: { value: 4%, source: Срок экспозиции девять месяцев, date: 2024-09-26 }
    flows: real
    inflation: { value: 6%, source: Прогноз центрального банка, date: 2024-09-30 }
  income:
    method: discounted-income
    forecast:
      - { income: =season }
      - { income: =season, outlay: 60 000, source: План ремонтов }
      - { income: =season }
      - { name: "4, докование на класс", income: =season, outlay: 240 000, source: План ремонтов }
      - { income: =season }
    rate: =rate
    flows: real
    residual: { value: 1 500 000, error: 15%, source: Цены судов на пять лет старше, date: 2024-09-26 }
    other-assets: { value: 70 000, source: Оборотный капитал по данным учёта, date: 2024-09-24 }

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 50%, reason: Четыре недавние цены судов того же назначения и класса }
      - { value: =cost, weight: 30%, reason: "Цена постройки надёжна, но остаточный срок службы определён экспертно" }
      - { value: =income, weight: 20%, reason: Доход зависит от погоды и от единственного маршрута }
