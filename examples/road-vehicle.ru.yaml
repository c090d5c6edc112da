# Подержанный автомобиль в состоянии на дату осмотра. Данные условны, объявления смоделированы.
format: 1
title: Рыночная стоимость подержанного автомобиля
date: 2026-06-30
currency: USD
round-to: 50
assignment:
  client: Собственник автомобиля
  appraiser: Оценщик, подписывающий отчёт
  purpose: Раздел имущества
  kind-of-value: market
  premise: in-exchange
  inspection-date: 2026-06-26
  inspection: >-
    Автомобиль на ходу, VIN соответствует документам. Заменены коробка передач, шины и аккумуляторная батарея, установлен фаркоп.
    Запасное колесо отсутствует, на ветровом стекле трещина, на задней правой двери вмятина.
  assumptions:
    - Показания одометра приняты достоверными, так как подтверждаются сервисной книжкой.
  omitted:
    cost: Достаточно предложений той же модели и года выпуска
    income: Автомобиль используется в личных целях и не приносит дохода
subject: { make: Fictor, model: Sedan, year: 2019, mileage: 118 000, gearbox: автомат, vin: XXXEXAMPLE0000001 }
steps:
  offers:
    method: direct-comparison
    caption: Стоимость исправного автомобиля в базовой комплектации
    bargaining: { value: 5%, range: [3%, 7%], source: Опрос трёх дилеров, date: 2026-06-25 }
    comparables:
      - { price: 16 900, year: 2019, mileage: 109 000, date: 2026-06-08, source: "Предложение собственника, Минск" }
      - { price: 15 800, year: 2019, mileage: 131 000, date: 2026-06-12, source: "Предложение собственника, Гомель" }
      - { price: 17 300, year: 2019, mileage: 112 000, date: 2026-06-15, source: "Предложение дилера, Минск" }
      - { price: 16 200, year: 2019, mileage: 124 000, date: 2026-06-21, source: "Предложение собственника, Брест" }
      - { price: 16 500, year: 2019, mileage: 115 000, date: 2026-06-24, source: "Предложение собственника, Минск" }
  wear:
    method: age-mileage-wear
    comment: Износ автомобиля нужен только для сравнения с износом заменённых и отсутствующих составных частей.
    listings: { file: simulated-listings.csv, where: { model: Sedan } }
    new-price: { value: 35 000, source: Прайс-лист дилера, date: 2026-06-22 }
  tyres:
    method: tyre-wear
    vehicle: car
    new-tread: { value: 8, source: Каталог изготовителя шин, date: 2026-06-26 }
    ageing: { value: 0, source: По маркировке шины изготовлены в прошлом году, date: 2026-06-26 }
    tyres:
      - { name: Передняя левая, tread: [6.4, 6.6, 6.5, 6.3], source: Осмотр }
      - { name: Передняя правая, tread: [6.3, 6.5, 6.2, 6.4], source: Осмотр }
      - { name: Задняя левая, tread: [7.1, 7.0, 7.2, 7.1], source: Осмотр }
      - { name: Задняя правая, tread: [7.0, 6.8, 7.1, 6.9], cracked: yes, source: Осмотр }
  battery:
    method: accessory-wear
    caption: Износ аккумуляторной батареи
    item: battery
    since: 2025-09-01
    annual-mileage: =wear.annual-mileage
  tow-bar:
    method: accessory-wear
    caption: Износ фаркопа
    item: add-on
    since: 2023-05-17
  defects:
    method: repair-cost
    caption: Затраты на устранение дефектов
    hourly-rate: { value: 22, range: [19, 25], source: Цены пяти местных СТО, date: 2026-06-25 }
    labour:
      - { name: Замена ветрового стекла, hours: 2.2, source: Руководство по ремонту }
      - { name: Рихтовка задней правой двери, hours: 1.5, source: Руководство по ремонту }
      - { name: Окраска двери, hours: 2.8, painting: yes, source: Руководство по ремонту }
    materials:
      - { name: Клей для стекла, price: 24, source: Магазин запасных частей }
      - { name: Краска и лак, price: 95, quantity: 0.5, unit: л, source: Магазин запасных частей }
    parts:
      - { name: Стекло ветровое, price: 210, source: Магазин запасных частей }
  value:
    method: used-vehicle
    base-value: =offers
    wear: =wear
    replaced:
      - { name: Коробка передач, price: 3 400, wear: 10%, overhauled: yes, source: Заказ-наряд СТО и каталог запасных частей }
      - { name: Шины, price: 105, quantity: 4, wear: =tyres, tyre-or-battery: yes, source: Магазин запасных частей }
      - { name: Аккумуляторная батарея, price: 130, wear: =battery, tyre-or-battery: yes, source: Магазин запасных частей }
    missing:
      - { name: Запасное колесо, price: 160, source: Магазин запасных частей }
    added:
      - { name: Фаркоп, price: 290, wear: =tow-bar, source: Прайс-лист установщика }
    defects: =defects
