# Предложения и источники вымышлены.
format: 1
title: Экскаватор гусеничный, сравнительный подход
date: 2026-06-30
currency: RUB
round-to: 10 000
assignment: { vat: 22%, vat-included: no }
subject: { name: Экскаватор гусеничный, year: 2018, hours: 9 400, power: 150 }
steps:
  market:
    method: adjustment-grid
    comparables:
      - { price: 8 400 000 с НДС, year: 2019, hours: 8 100, power: 150, date: 2026-06-12, source: Предложение дилера }
      - { price: 5 800 000 без НДС, year: 2018, hours: 10 200, power: 135, date: 2026-06-18, source: Объявление собственника }
      - { price: 7 800 000 с НДС, year: 2017, hours: 11 000, power: 170, date: 2026-06-24, source: Лизинговая компания }
    adjustments:
      - { bargaining: 8%, in-weights: no, source: Опрос трёх дилеров, date: 2026-06-25 }
      - { wear: { method: effective-age, life: 20 } }
      - { parameter: power, exponent: 0.7, source: Цены новых машин модельного ряда }
      - name: Корректировка на наработку
        percent: =(comparable.hours - subject.hours) / 1000 * 1%
        reason: Каждая тысяча моточасов снижает цену на 1 %.
      - name: Корректировка на комплектацию
        amount: [0, 120 000, 0]
        reason: У второго аналога нет линии гидромолота.
        source: Прайс-лист сервисного центра
    weights: inverse-plus-one
