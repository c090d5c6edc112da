# Заключение комиссии экспертов по ДТП. Дело, стороны, цены, коэффициенты и изображения вымышлены:
# в работе коэффициенты берут из методики, которая к ней применяется, и указывают её в methodology.
format: 1
title: Автотовароведческая экспертиза легкового автомобиля, повреждённого в ДТП
date: 2026-03-14
currency: RUB
round-to: 100
subject: { name: "Легковой автомобиль, седан", year: 2023, in-service: 2023-02-10, mileage: 54 000, vin: XXXEXAMPLE0000002 }
report: { form: forensic, round-all: yes }
assignment:
  number: 26/112
  report-date: 2026-04-09
  grounds: Определение суда от 27.03.2026 о назначении экспертизы по гражданскому делу № 2-000/2026
  client: Районный суд (условный)
  examination-time: с 02.04.2026, 10:00, по 09.04.2026, 16:00
  place: Смоленск
  employer: Экспертная организация (условная)
  purpose-kind: damages
  present: При осмотре присутствовали истец и ответчик
  signatories:
    - name: Первый эксперт (фамилия, имя, отчество)
      post: Ведущий эксперт
      education: Высшее, «Автомобили и автомобильное хозяйство»
      speciality: Исследование транспортных средств в целях определения стоимости восстановительного ремонта и оценки
      experience: 14 лет
      degree: Кандидат технических наук
    - name: Второй эксперт (фамилия, имя, отчество)
      post: Эксперт
      education: Высшее, «Наземные транспортно-технологические средства»
      speciality: Исследование транспортных средств в целях определения стоимости восстановительного ремонта и оценки
      experience: 6 лет
  undertaking: >-
    Права и обязанности эксперта нам разъяснены. Об уголовной ответственности за дачу заведомо ложного заключения
    по статье 307 УК РФ предупреждены.
  questions:
    - text: Какова рыночная стоимость автомобиля в неповреждённом состоянии на 14.03.2026?
      results: [=value]
    - text: Какова стоимость восстановительного ремонта без учёта и с учётом износа заменяемых деталей на ту же дату?
      results: [=repair.without-wear, =repair]
    - text: Какова величина утраты товарной стоимости?
      results: [=diminished]
    - text: Целесообразен ли ремонт экономически и каков размер ущерба без учёта износа заменяемых деталей?
      answer: Ремонт экономически целесообразен, так как его стоимость ниже стоимости автомобиля до повреждения.
      results: [=damage]
  inspection-date: 2026-04-02
  inspection: >-
    Удар пришёлся в переднюю левую часть. Повреждения образуют одну зону и согласуются со схемой места ДТП.
    Покрытие кузова заводское; следов прежнего ремонта и коррозии нет.
  inspection-record:
    place: Смоленск, станция технического обслуживания
    conditions: В помещении, на подъёмнике
    identification: Идентификационный номер совпадает с указанным в свидетельстве о регистрации.
    units:
      - { name: Бампер передний, condition: Разрушен в левой части, action: Замена и окраска }
      - { name: Фара левая, condition: Разрушены корпус и рассеиватель, action: Замена }
      - { name: Крыло переднее левое, condition: Смято с изломом рёбер жёсткости, action: Замена и окраска }
      - { name: Подкрылок левый, condition: Разорван, action: Замена }
      - { name: Капот, condition: Деформирован на 15 % площади, action: Ремонт и окраска }
      - { name: Брызговик левый, condition: Деформирован на 35 % площади, action: Ремонт и окраска }
      - { name: Проём капота, condition: Несложный перекос, action: Устранение перекоса }
  photographs:
    - { file: damage.png, caption: Схема зоны повреждений }
  assumptions:
    - Скрытые повреждения, которые могут выявиться при разборке, не учтены.
  documents:
    - Материалы гражданского дела в одном томе
    - Копия свидетельства о регистрации транспортного средства
    - Автомобиль, представленный к осмотру в повреждённом состоянии
steps:
  value:
    method: adjustment-grid
    caption: Рыночная стоимость автомобиля до повреждения
    comment: Аналоги — автомобили той же модели, комплектации и года выпуска без повреждений.
    comparables:
      - { price: 1 640 000, year: 2023, mileage: 48 000, location: Смоленск, date: 2026-02-24, source: Объявление, link: "https://example.com/3117", screenshot: offer-1.png }
      - { price: 1 560 000, year: 2023, mileage: 61 000, location: Брянск, date: 2026-03-01, source: Объявление, link: "https://example.com/3134", screenshot: offer-2.png }
      - { price: 1 675 000, year: 2023, mileage: 50 000, location: Калуга, date: 2026-03-05, source: Объявление, link: "https://example.com/3151", screenshot: offer-3.png }
      - { price: 1 585 000, year: 2023, mileage: 58 000, location: Смоленск, date: 2026-03-09, source: Объявление, link: "https://example.com/3168", screenshot: offer-4.png }
      - { price: 1 600 000, year: 2023, mileage: 55 000, location: Тверь, date: 2026-03-11, source: Объявление, link: "https://example.com/3185", screenshot: offer-5.png }
    adjustments:
      - { bargaining: 5%, source: Опрос трёх автосалонов, date: 2026-03-12 }
      - name: Корректировка на пробег
        percent: =(comparable.mileage - subject.mileage) / 10000 * 2%
        reason: Каждые 10 тыс. км пробега снижают цену на 2 %.
        source: Опрос трёх автосалонов
        date: 2026-03-12
  wear:
    method: age-mileage-wear
    caption: Износ заменяемых деталей
    per-year: { value: 0.06, source: Условное значение для примера }
    per-thousand-km: { value: 0.002, source: Условное значение для примера }
  repair:
    method: repair-cost
    hourly-rate: { value: 1 900, source: Цены пяти станций техобслуживания, date: 2026-03-14 }
    wear: =wear
    labour:
      - { name: "Разборка и сборка передней части, замена бампера, фары и подкрылка", hours: 3.4, source: Нормы изготовителя }
      - { name: Устранение перекоса проёма капота, hours: 4, source: Нормы изготовителя }
      - { name: Замена переднего левого крыла, hours: 1.8, source: Нормы изготовителя }
      - { name: Ремонт капота, hours: 2.5, source: Нормы изготовителя }
      - { name: Ремонт левого брызговика, hours: 3.2, source: Нормы изготовителя }
      - { name: "Окраска бампера, крыла, капота и брызговика", hours: 9.6, rate: 2 100, painting: yes, source: Нормы изготовителя }
    materials:
      - { name: Эмаль и лак, price: 9 000, quantity: 0.4, unit: л, repairs: 4, source: Цены поставщика }
      - { name: Грунт и шпатлёвка, price: 2 500, quantity: 0.3, unit: кг, repairs: 4, source: Цены поставщика }
    parts:
      - { name: Бампер передний, price: 36 000, source: Каталог дилера }
      - { name: Фара левая, price: 54 500, source: Каталог дилера }
      - { name: Крыло переднее левое, price: 20 000, source: Каталог дилера }
      - { name: Подкрылок левый, price: 3 900, source: Каталог дилера }
      - { name: Крепёж разового монтажа, price: 100, quantity: 16, wear: 0, source: Каталог дилера }
  diminished:
    method: diminished-value
    undamaged-value: =value
    wear: =wear
    repainted: no
    elements:
      - { name: Ремонт капота, factor: 0.3, source: Условное значение для примера }
      - { name: Ремонт левого брызговика, factor: 1, source: Условное значение для примера }
      - { name: Устранение перекоса проёма капота, factor: 1, source: Условное значение для примера }
      - { name: Окраска трёх наружных элементов, factor: 1.2, source: Условное значение для примера }
  damage:
    method: vehicle-damage
    damaged-on: 2026-03-14
    undamaged-value: =value
    repair-cost: =repair.without-wear
    diminished-value: =diminished
