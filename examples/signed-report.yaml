# A complete assignment: its report is no draft. The parties, documents and numbers are invented.
format: 1
title: Гидравлический листогибочный пресс, оценка для залога
date: 2024-10-01
currency: BYN
round-to: 1000
subject:
  name: Гидравлический листогибочный пресс
  year: 2015
  Усилие, кН: 1600
  Длина гиба, мм: 3200
  hours: 14 200
  inventory-number: "004512"
  location: Минск, заготовительный цех
report: { form: full, profile: general }
assignment:
  number: 24-117
  report-date: 2024-10-07
  grounds: Договор на оценку № 117 от 25.09.2024
  client: Организация-залогодатель (условная)
  appraiser: Фамилия И. О.
  credentials: Свидетельство об аттестации оценщика (номер и срок действия), адрес и телефон
  purpose: передача в залог по кредитному договору
  purpose-kind: collateral
  kind-of-value: market
  premise: in-exchange
  vat-included: false
  standards:
    - Национальные стандарты оценки, указанные в договоре
  description: >
    Пресс с числовым программным управлением предназначен для гибки листовой стали толщиной до 8 мм.
    Эксплуатируется в одну смену; в 2021 году заменены уплотнения гидроцилиндров.
  rights: право собственности заказчика, обременений по его сведениям нет
  inspection-date: 2024-09-30
  inspection: >
    Заводская табличка соответствует паспорту. Пресс комплектен и опробован на холостом ходу и под нагрузкой.
    Течей нет; направляющие заднего упора изношены, окраска местами повреждена.
  market: >
    Прессы этого класса регулярно предлагаются на вторичном рынке. За три месяца до даты оценки найдено пять
    предложений о продаже прессов той же модели 2013–2017 годов выпуска.
  liquidity: средняя, срок экспозиции — от трёх до шести месяцев
  assumptions:
    - Сведения заказчика о правах и наработке приняты без проверки.
    - Скрытые дефекты, которые нельзя выявить осмотром, отсутствуют.
  limits:
    - Результат действителен только на дату оценки и только для указанной цели.
  documents:
    - Паспорт пресса
    - Инвентарная карточка № 004512
    - Акт осмотра от 30.09.2024
steps:
  cost:
    method: depreciated-cost
    comment: Модель выпускается по настоящее время, спрос на неё устойчив, поэтому устаревание не начисляется.
    new-price: { value: 142 000, error: 5%, source: Коммерческое предложение дилера, date: 2024-09-18 }
    physical: { range: [40%, 50%], source: Акт осмотра, date: 2024-09-30 }
    functional: 0
    external: 0
  market:
    method: direct-comparison
    comparables:
      - { price: 74 000, factors: { bargaining: 0.93, condition: 1.05 }, source: Объявление № 1 и переговоры с продавцом, date: 2024-09-04, screenshot: в архиве оценщика }
      - { price: 81 500, factors: { bargaining: 0.93, condition: 0.97 }, source: Объявление № 2 и переговоры с продавцом, date: 2024-09-10, screenshot: в архиве оценщика }
      - { price: 69 900, factors: { bargaining: 0.93, condition: 1.08 }, source: Объявление № 3 и переговоры с продавцом, date: 2024-09-16, screenshot: в архиве оценщика }
      - { price: 86 000, factors: { bargaining: 0.93, condition: 0.94 }, source: Объявление № 4 и переговоры с продавцом, date: 2024-09-19, screenshot: в архиве оценщика }
      - { price: 78 000, factors: { bargaining: 0.93, condition: 1 }, source: Объявление № 5 и переговоры с продавцом, date: 2024-09-25, screenshot: в архиве оценщика }
  conclusion:
    method: reconciliation
    results:
      - { value: =market, weight: 70%, reason: Предложения свежие и относятся к той же модели }
      - { value: =cost, weight: 30%, reason: "Цена нового пресса известна точно, но износ оценён экспертно" }
    omitted:
      income: Пресс не приносит дохода отдельно от цеха
