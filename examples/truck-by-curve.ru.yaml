format: 1
title: Грузовой автомобиль по кривой обесценения его модели (объявления смоделированы)
date: 2026-06-30
currency: USD
subject: { make: Simulon, model: Hauler, year: 2020, mileage: 640 000 }
steps:
  market:
    method: fitted-curve
    listings: { file: simulated-listings.csv, where: { model: Hauler } }
    usage: effective-age
round-to: 100
