# Станок по трём подходам. Стороны, документы, предложения и изображения вымышлены.
format: 1
title: Токарный станок с ЧПУ
date: 2026-10-01
currency: BYN
round-to: 1000
subject:
  name: Токарный станок с ЧПУ ТС-400
  year: 2019
  Наибольший диаметр обработки, мм: 400
  Расстояние между центрами, мм: 1000
  inventory-number: "04-118"
  location: Минск, механический цех
report: { statistics: yes }
assignment:
  number: 26-131
  report-date: 2026-10-07
  place: Минск
  grounds: Договор на проведение оценки № 131 от 21.09.2026
  client: ОАО «Заказчик» (условное)
  employer: ООО «Оценочная фирма» (условное)
  appraiser: Фамилия И. О.
  credentials: Свидетельство об аттестации оценщика (номер и срок действия)
  purpose: внесение в уставный фонд организации, которая продолжит работу цеха
  purpose-kind: charter-capital
  kind-of-value: market
  premise: in-use
  vat-included: no
  standards:
    - Национальные стандарты оценки, указанные в договоре
  description: Станок установлен на фундаменте, подключён и работает в одну смену на токарных заказах сторонних организаций.
  rights: право собственности заказчика
  inspection-date: 2026-09-24
  inspection: Станок опробован под нагрузкой; размеры пробной детали в допуске. Остаточный срок службы оценён в 11 лет.
  inspection-record:
    place: Минск, механический цех заказчика
    identification: Модель и заводской номер совпадают с паспортом.
    trial: Обточена пробная деталь; отклонение диаметра 0,01 мм.
    units:
      - { name: Станина и направляющие, condition: "Равномерный износ, задиров нет" }
      - { name: Шпиндельный узел, condition: Биение в пределах паспортного }
      - { name: Система ЧПУ, condition: "Исправна, предыдущего поколения" }
      - { name: Система охлаждения, condition: Подтекает шланг, action: Замена при очередном обслуживании }
  market: >-
    Новые станки этой модели поставляют несколько дилеров. За месяц до даты оценки в Беларуси найдено четыре предложения
    бывших в эксплуатации станков той же модели 2018–2020 годов выпуска; все они использованы в расчёте.
  assumptions:
    - Станок остаётся на своём фундаменте и сохраняет нынешнюю загрузку.
    - Сведения о правах взяты из учёта заказчика и не проверялись.
  limits:
    - Результат действителен только на дату оценки и только для указанной цели.
  documents:
    - Паспорт станка
    - Инвентарная карточка № 04-118
    - Журнал учёта машино-часов и калькуляция за последние 12 месяцев
steps:
  installation:
    method: stated-value
    caption: Доставка и монтаж
    comment: Станок оценивается установленным, поэтому эти затраты учтены и в затратном, и в сравнительном подходе.
    amount: { value: 9 000, range: [7 500, 11 000], source: Сметы двух монтажных организаций, date: 2026-09-19 }
  cost-new:
    method: installed-cost
    caption: Затраты на воспроизводство
    kind-of-value: reproduction
    price: { value: 185 000, error: 3%, source: Коммерческое предложение дилера, date: 2026-09-16 }
    costs: { Доставка и монтаж: =installation }
  wear:
    method: effective-age
    caption: Физический износ
    life: { value: 18, range: [16, 20], source: Данные о списании таких же станков цеха, date: 2026-09-24 }
    remaining-life: { value: 11, range: [10, 12], source: Акт осмотра, date: 2026-09-24 }
  cost:
    method: depreciated-cost
    caption: Стоимость по затратному подходу
    new-price: =cost-new
    physical: =wear
    functional: { value: 12%, error: 3%, source: Разница цен станков с новой и прежней системой ЧПУ, date: 2026-09-16 }
    external: { value: 0, source: Спрос на универсальные станки устойчив, date: 2026-09-24 }
  offers:
    method: adjustment-grid
    caption: Цена бывшего в эксплуатации станка
    comparables:
      - { price: 101 000 без НДС, year: 2019, location: Минск, date: 2026-09-05, source: Дилер, link: "https://example.com/2204", screenshot: offer-1.png }
      - { price: 109 000 без НДС, year: 2020, location: Могилёв, date: 2026-09-11, source: Собственник, link: "https://example.com/2251", screenshot: offer-2.png }
      - { price: 86 000 без НДС, year: 2018, location: Гродно, date: 2026-09-14, source: Собственник, link: "https://example.com/2277", screenshot: offer-3.png }
      - { price: 96 500 без НДС, year: 2019, location: Гомель, date: 2026-09-18, source: Дилер, link: "https://example.com/2310", screenshot: offer-4.png }
    adjustments:
      - { bargaining: 8%, in-weights: no, reason: Обычная уступка продавца от цены предложения., source: Опрос трёх дилеров, date: 2026-09-26 }
      - name: Корректировка на возраст
        reason: >-
          Аналоги не осматривались, поэтому для сопоставимости износ и аналогов, и объекта здесь определён по
          хронологическому возрасту. Он немного отличается от износа объекта по осмотру, принятого в затратном подходе.
        wear: { method: effective-age, life: { value: 18, source: Данные о списании таких же станков цеха, date: 2026-09-24 } }
    weights: inverse-plus-one
  comparison:
    method: installed-cost
    caption: Стоимость по сравнительному подходу
    price: =offers
    costs: { Доставка и монтаж: =installation }
  earnings:
    method: net-income
    caption: Чистый доход
    comment: Заказы оплачиваются по машино-часам, поэтому доход относится к самому станку.
    price: { value: 54, error: 2, source: Заказы за последние 12 месяцев, date: 2026-09-24 }
    volume: { value: 1 700, range: [1 550, 1 800], source: Журнал учёта машино-часов, date: 2026-09-24 }
    unit-cost: { value: 26, error: 5%, source: Калькуляция заказчика, date: 2026-09-24 }
    costs: { value: 25 000, error: 10%, source: "Обслуживание, площадь и накладные расходы по данным учёта", date: 2026-09-24 }
  income:
    method: direct-capitalization
    caption: Стоимость по доходному подходу
    income: =earnings
    rate: { value: 17%, range: [15%, 19%], source: Доходность облигаций с премиями за риск и ликвидность, date: 2026-09-30 }
    life: { value: 11, source: Акт осмотра, date: 2026-09-24 }
  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 50%, reason: Четыре свежих предложения той же модели потребовали небольших корректировок }
      - { value: =cost, weight: 35%, reason: "Цена нового станка известна точно, но остаточный срок службы оценён экспертно" }
      - { value: =income, weight: 15%, reason: Доход получен как разность близких и неточно известных величин }
