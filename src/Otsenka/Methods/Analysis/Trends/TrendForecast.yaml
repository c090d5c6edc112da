# The numbers are invented.
format: 1
title: A price index for a year that is not yet published
date: 2024-10-01
currency: BYN
steps:
  index:
    method: trend-forecast
    model: exponential
    at: 2024
    series:
      - { time: 2018, value: 100 }
      - { time: 2019, value: 106.1 }
      - { time: 2020, value: 113.4 }
      - { time: 2021, value: 124.0 }
      - { time: 2022, value: 135.9 }
      - { time: 2023, value: 143.2 }
