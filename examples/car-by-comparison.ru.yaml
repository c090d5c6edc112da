# Объявления смоделированы. Подставьте свой файл: в каждой строке нужны цена и год выпуска.
format: 1
title: Легковой автомобиль, сравнение с рынком
date: 2026-07-01
currency: USD
round-to: 100
subject: { make: Exampla, model: Tourer, year: 2018, mileage: 140 000, gearbox: автомат }
steps:
  market:
    method: market-comparison
    listings: { file: simulated-listings.ru.csv }
    bargaining: { value: 5%, source: Принято для примера }
