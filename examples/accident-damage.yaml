# A forensic opinion on accident damage. The case, its figures and its coefficients are illustrative:
# in real work, take the coefficients from the method that governs it and cite that.
format: 1
title: Размер ущерба от повреждения легкового автомобиля в ДТП
date: 2025-03-14
currency: BYN
round-to: 10
subject: { name: "Легковой автомобиль, седан", in-service: 2022-02-10, mileage: 54 000, vin: XXXEXAMPLE0000002 }
report: { form: forensic, also-state: [=value, =repair.without-wear, =repair, =diminished] }
assignment:
  number: 25/112
  report-date: 2025-04-09
  grounds: Определение суда о назначении экспертизы от 27.03.2025
  client: Суд (условный)
  examination-time: с 02.04.2025, 10:00, по 09.04.2025, 16:00
  place: Минск
  employer: Экспертная организация (условная)
  present: При осмотре присутствовали истец и ответчик
  appraiser: Фамилия И. О.
  credentials: Высшее техническое образование, свидетельство судебного эксперта (номер и срок действия)
  undertaking: Об ответственности за дачу заведомо ложного заключения эксперт предупреждён.
  question: >-
    Каков размер ущерба от повреждения автомобиля с учётом износа заменяемых деталей и утраты товарной стоимости
    по состоянию на 14.03.2025?
  inspection-date: 2025-04-02
  inspection: >-
    Удар пришёлся в переднюю левую часть. Разрушены бампер и левая фара, смято левое крыло, деформированы капот и левый брызговик,
    имеется перекос проёма капота. Покрытие заводское; следов прежнего ремонта и коррозии нет.
  assumptions:
    - Все перечисленные повреждения получены в рассматриваемом ДТП.
    - Скрытые повреждения, которые могут выявиться при разборке, не учтены.
  documents:
    - Копия свидетельства о регистрации транспортного средства
    - Схема места ДТП и акт осмотра
steps:
  value:
    method: direct-comparison
    caption: Рыночная стоимость автомобиля до повреждения
    bargaining: { value: 5%, range: [3%, 7%], source: Опрос трёх автосалонов, date: 2025-03-12 }
    comparables:
      - { price: 56 500, year: 2022, mileage: 48 000, date: 2025-02-24, source: "Объявление, Минск" }
      - { price: 53 900, year: 2022, mileage: 61 000, date: 2025-03-01, source: "Объявление, Гродно" }
      - { price: 57 800, year: 2022, mileage: 50 000, date: 2025-03-05, source: "Автосалон, Минск" }
      - { price: 54 700, year: 2022, mileage: 58 000, date: 2025-03-09, source: "Объявление, Минск" }
      - { price: 55 200, year: 2022, mileage: 55 000, date: 2025-03-11, source: "Объявление, Могилёв" }
  wear:
    method: age-mileage-wear
    per-year: { value: 0.06, source: Условное значение для примера }
    per-thousand-km: { value: 0.002, source: Условное значение для примера }
  repair:
    method: repair-cost
    hourly-rate: { value: 62, range: [55, 70], source: Цены пяти станций техобслуживания, date: 2025-03-14 }
    wear: =wear
    labour:
      - { name: "Разборка и сборка передней части, замена бампера и фары", hours: 3.4, source: Нормы изготовителя }
      - { name: Устранение перекоса проёма капота, hours: 4, source: Нормы изготовителя }
      - { name: Замена переднего левого крыла, hours: 1.8, source: Нормы изготовителя }
      - { name: Ремонт капота, hours: 2.5, source: Нормы изготовителя }
      - { name: Ремонт левого брызговика, hours: 3.2, source: Нормы изготовителя }
      - { name: "Окраска бампера, крыла, капота и брызговика", hours: 9.6, rate: 70, painting: yes, source: Нормы изготовителя }
    materials:
      - { name: Эмаль и лак, price: 310, quantity: 0.4, unit: л, repairs: 4, source: Цены поставщика }
      - { name: Грунт и шпатлёвка, price: 85, quantity: 0.3, unit: кг, repairs: 4, source: Цены поставщика }
    parts:
      - { name: Бампер передний, price: 1 240, source: Каталог дилера }
      - { name: Фара левая, price: 1 880, source: Каталог дилера }
      - { name: Крыло переднее левое, price: 690, source: Каталог дилера }
      - { name: Подкрылок левый, price: 135, source: Каталог дилера }
      - { name: Крепёж разового монтажа, price: 3.5, quantity: 16, wear: 0, source: Каталог дилера }
  diminished:
    method: diminished-value
    new-price: { value: 72 000, source: Письмо дилера, date: 2025-03-14 }
    wear: =wear
    wear-factor: { value: 0.6, source: Условное значение для примера }
    repainted: no
    frame:
      factor: { value: 0.006, source: Условное значение для примера }
    panels:
      - { name: Капот, price: 1 720, repair: repair-1, removable: yes, damaged-share: 15%, source: Каталог дилера и осмотр }
      - { name: Брызговик левый, price: 960, repair: repair-2, removable: no, damaged-share: 35%, source: Каталог дилера и осмотр }
    paint:
      factor: { value: 0.012, source: Условное значение для примера }
      cost: =repair.painting
      factory-finish: yes
  damage:
    method: vehicle-damage
    damaged-on: 2025-03-14
    undamaged-value: =value
    repair-cost: =repair.without-wear
    repair-with-wear: =repair
    diminished-value: =diminished
