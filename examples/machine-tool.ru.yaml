# Станок оценён тремя подходами с согласованием результатов. Числа и источники вымышлены.
format: 1
title: Токарный станок с ЧПУ, оценка тремя подходами
date: 2024-10-01
currency: BYN
round-to: 1000
assignment:
  client: Собственник механического цеха
  appraiser: Оценщик, подписывающий отчёт
  purpose: Вклад в уставный фонд организации, которая будет эксплуатировать цех
  purpose-kind: charter-capital
  kind-of-value: market
  premise: in-use
  inspection: Станок осмотрен в работе 24.09.2024. Модель и заводской номер соответствуют паспорту, размеры пробной детали в пределах допуска.
  assumptions:
    - Станок остаётся на своём фундаменте и используется по прежнему назначению.
    - Сведения о праве собственности приняты по документам собственника и не проверялись.
    - Все суммы указаны без НДС.
subject:
  name: Станок токарный с ЧПУ, диаметр обработки 400 мм, расстояние между центрами 1000 мм
  year: 2017
  inventory-number: "04-118"
  book-value: 61 400
steps:
  installation:
    method: stated-value
    caption: Доставка и монтаж
    comment: Эти затраты нужны и в затратном, и в сравнительном подходе, поэтому заданы один раз и их погрешность учтена один раз.
    amount: { value: 9 000, range: [7 500, 11 000], source: Сметы двух монтажных организаций, date: 2024-09-19 }

  # Затратный подход
  price-new:
    method: sample-summary
    caption: Цена нового станка той же модели
    prices:
      - { value: 182 000, source: Прайс-лист изготовителя, date: 2024-09-02 }
      - { value: 189 500, source: "Коммерческое предложение дилера, Минск", date: 2024-09-16 }
      - { value: 178 000, source: "Коммерческое предложение дилера, Гомель", date: 2024-09-17 }
      - { value: 186 000, source: "Коммерческое предложение дилера, Витебск", date: 2024-09-20 }
      - { value: 192 000, source: "Коммерческое предложение дилера, Брест", date: 2024-09-23 }
    checks: { outliers: dixon }
  cost-new:
    method: installed-cost
    caption: Стоимость нового станка с монтажом
    kind-of-value: reproduction
    price: =price-new
    costs: { Доставка и монтаж: =installation }
  remaining-life:
    method: stated-value
    caption: Остаточный срок службы, лет
    number: { value: 10, range: [9, 11], source: Техническое обследование, date: 2024-09-24 }
  wear:
    method: effective-age
    life: { value: 18, range: [16, 20], source: Данные об эксплуатации таких же станков в цехе, date: 2024-09-24 }
    remaining-life: =remaining-life
  cost:
    method: depreciated-cost
    new-price: =cost-new
    physical: =wear
    functional: { value: 8%, error: 3%, source: Система управления отстаёт на одно поколение, date: 2024-09-24 }
    external: { value: 0, source: Универсальный станок с устойчивым спросом, date: 2024-09-24 }

  # Сравнительный подход
  offers:
    method: direct-comparison
    caption: Цена подержанного станка той же модели
    bargaining: { value: 8%, range: [5%, 12%], source: Опрос трёх дилеров, date: 2024-09-26 }
    comparables:
      - { price: 96 000, year: 2017, date: 2024-09-05, source: "Предложение дилера, Минск" }
      - { price: 104 000, year: 2018, date: 2024-09-11, source: "Предложение собственника, Могилёв", factors: { age: 0.94 } }
      - { price: 84 000, year: 2016, date: 2024-08-28, source: "Предложение собственника, Гродно", factors: { age: 1.06 } }
      - { price: 99 000, year: 2017, date: 2024-09-18, source: "Предложение дилера, Гомель", factors: { equipment: 0.96 } }
      - { price: 88 500, year: 2017, date: 2024-09-22, source: "Предложение собственника, Минск", factors: { condition: 1.04 } }
      - { price: 52 000, year: 2017, date: 2024-09-09, source: Торги по банкротству, exclude: вынужденная продажа }
    checks: { outliers: grubbs }
  comparison:
    method: installed-cost
    caption: Подержанный станок с монтажом
    price: =offers
    costs: { Доставка и монтаж: =installation }

  # Доходный подход
  earnings:
    method: net-income
    comment: Станок выполняет токарные работы на заказ с оплатой за станко-час.
    price: { value: 52, error: 2, source: Заказы за последние двенадцать месяцев, date: 2024-09-24 }
    volume: { value: 1 700, range: [1 550, 1 800], source: Журнал учёта станко-часов, date: 2024-09-24 }
    unit-cost: { value: 26, error: 5%, source: "Калькуляция заработной платы, инструмента и электроэнергии", date: 2024-09-24 }
    costs: { value: 19 500, error: 10%, source: Затраты на обслуживание и накладные расходы по данным учёта, date: 2024-09-24 }
  income:
    method: direct-capitalization
    income: =earnings
    rent:
      rate: { value: 150, source: Ставки аренды соседних производственных помещений, date: 2024-09-26 }
      area: { value: 30, source: План цеха, date: 2024-09-24 }
    rate: { value: 17%, range: [15%, 19%], source: Доходность облигаций с премиями за риск и ликвидность, date: 2024-09-30 }
    life: =remaining-life

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 50%, reason: Пять недавних предложений той же модели потребовали лишь небольших корректировок }
      - { value: =cost, weight: 35%, reason: "Цена нового станка надёжна, но остаточный срок службы определён экспертно" }
      - { value: =income, weight: 15%, reason: Доход получен как небольшая разность неточно известных величин }
