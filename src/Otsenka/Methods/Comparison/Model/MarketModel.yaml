# The listings are invented. For a real market write: listings: { file: listings.csv }
format: 1
title: Tractor from a market of several models
date: 2024-10-01
currency: USD
subject: { make: Belarus, model: "1523", year: 2019, hours: 4 100 }
steps:
  market:
    method: market-model
    bargaining: 5%
    years-ahead: 3
    listings:
      - { make: Belarus, model: "1221", year: 2011, hours: 6300, price: 19000 }
      - { make: Belarus, model: "1221", year: 2012, hours: 11700, price: 16500 }
      - { make: Belarus, model: "1221", year: 2014, hours: 9200, price: 19600 }
      - { make: Belarus, model: "1221", year: 2016, hours: 5700, price: 27600 }
      - { make: Belarus, model: "1221", year: 2016, hours: 7200, price: 26100 }
      - { make: Belarus, model: "1221", year: 2020, hours: 3100, price: 36700 }
      - { make: Belarus, model: "1221", year: 2020, hours: 4100, price: 31500 }
      - { make: Belarus, model: "1221", year: 2023, hours: 1400, price: 40900 }
      - { make: Belarus, model: "1523", year: 2010, hours: 13400, price: 20900 }
      - { make: Belarus, model: "1523", year: 2019, hours: 3500, price: 47600 }
      - { make: Belarus, model: "1523", year: 2019, hours: 3700, price: 44700 }
      - { make: Belarus, model: "82.1", year: 2011, hours: 10600, price: 9600 }
      - { make: Belarus, model: "82.1", year: 2013, hours: 8900, price: 11900 }
      - { make: Belarus, model: "82.1", year: 2013, hours: 9200, price: 11200 }
      - { make: Belarus, model: "82.1", year: 2017, hours: 6000, price: 16400 }
      - { make: Belarus, model: "82.1", year: 2018, hours: 3800, price: 15900 }
      - { make: Belarus, model: "82.1", year: 2020, hours: 4200, price: 17100 }
      - { make: Belarus, model: "82.1", year: 2021, hours: 1600, price: 19800 }
      - { make: Belarus, model: "82.1", year: 2021, hours: 2500, price: 21400 }
      - { make: Belarus, model: "82.1", year: 2022, hours: 1200, price: 22700 }
      - { make: Kirovets, model: "K-744", year: 2018, hours: 6200, price: 96100 }
      - { make: Kirovets, model: "K-744", year: 2019, hours: 2800, price: 95500 }
      - { make: Kirovets, model: "K-744", year: 2019, hours: 3300, price: 91500 }
      - { make: Kirovets, model: "K-744", year: 2019, hours: 4500, price: 102500 }
