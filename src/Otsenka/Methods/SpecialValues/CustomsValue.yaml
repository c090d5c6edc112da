# The numbers are invented.
format: 1
title: Customs value of an imported van
date: 2024-10-01
currency: BYN
subject: { name: Panel van, year: 2020 }
steps:
  customs:
    method: customs-value
    basis: identical
    reason: The declared price is not supported by proof of payment.
    prices:
      - { name: Dealer's sale in September, price: 61 500 }
      - { name: Auction sale in September, price: 58 900 }
    delivery: { value: 3 800, source: Carrier's invoice }
    buyer-costs: 900
