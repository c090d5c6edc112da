# The figures are from example 3.1 in Shabeka et al.
format: 1
title: Actros with a high mileage
date: 2008-05-28
currency: EUR
subject: { make: Mercedes-Benz, model: Actros 1843, year: 2001, mileage: 1 175 983 }
steps:
  adjusted:
    method: mileage-adjustment
    price: 43 777
    average-annual-mileage: 90 000
    mileage-sensitivity: 10%
