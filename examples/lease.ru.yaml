# Импортный экскаватор в финансовом лизинге: таможенная стоимость, затем платежи. Числа и ставки налогов вымышлены.
format: 1
title: Финансовый лизинг импортного экскаватора
date: 2024-10-01
currency: BYN
rates: { date: 2024-10-01, source: Курс по договору, EUR: 3.58 }
subject: { name: Экскаватор гусеничный, year: 2024 }
steps:
  customs:
    method: customs-value
    basis: transaction
    prices:
      - { name: Договор купли-продажи, price: 118 000 EUR }
    delivery: { value: 4 500 EUR, source: Счёт перевозчика }
  lease:
    method: lease-payments
    comment: Экскаватор не облагается пошлиной, поэтому затраты лизингодателя равны его таможенной стоимости.
    cost: =customs
    advance: 90 000
    months: 40
    prorate: true
    life: 10
    acceleration: { value: 3, source: Проект договора }
    credit-rate: { value: 13%, source: Кредитный договор лизингодателя }
    commission: { value: 6%, source: Проект договора }
    commission-basis: term
    property-tax: 0
    insurance: { value: 0.8%, source: Предложение страховщика }
    vat: 20%
    instalments: 12
    buy-out: true
