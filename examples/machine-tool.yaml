# A machine tool valued by all three approaches and reconciled. The numbers and the sources are invented.
format: 1
title: CNC lathe by three approaches
date: 2024-10-01
currency: BYN
round-to: 1000
assignment:
  client: The owner of the machine shop
  appraiser: The appraiser who signs the report
  purpose: Contribution to the charter capital of a company that will run the shop
  purpose-kind: charter-capital
  kind-of-value: market
  premise: in-use
  inspection: Inspected under power on 2024-09-24. The model and the serial number agree with the passport, and the test piece was within tolerance.
  assumptions:
    - The lathe stays on its foundation and keeps its present work.
    - The title was taken from the owner's records and was not verified.
    - All amounts are without VAT.
subject:
  name: CNC lathe, 400 mm swing, 1000 mm between centres
  year: 2017
  inventory-number: "04-118"
  book-value: 61 400
steps:
  installation:
    method: stated-value
    caption: Delivery and installation
    comment: Both the cost and the comparison approach need it, so it is stated once and its error counts once.
    amount: { value: 9 000, range: [7 500, 11 000], source: Estimates of two riggers, date: 2024-09-19 }

  # The cost approach
  price-new:
    method: sample-summary
    caption: Price of a new lathe of this model
    prices:
      - { value: 182 000, source: Price list of the maker, date: 2024-09-02 }
      - { value: 189 500, source: "Quotation of a dealer, Minsk", date: 2024-09-16 }
      - { value: 178 000, source: "Quotation of a dealer, Gomel", date: 2024-09-17 }
      - { value: 186 000, source: "Quotation of a dealer, Vitebsk", date: 2024-09-20 }
      - { value: 192 000, source: "Quotation of a dealer, Brest", date: 2024-09-23 }
    checks: { outliers: dixon }
  cost-new:
    method: installed-cost
    caption: Cost new, installed
    kind-of-value: reproduction
    price: =price-new
    costs: { Delivery and installation: =installation }
  remaining-life:
    method: stated-value
    caption: Remaining life, years
    number: { value: 10, range: [9, 11], source: Technical survey, date: 2024-09-24 }
  wear:
    method: effective-age
    life: { value: 18, range: [16, 20], source: Records of like lathes in the shop, date: 2024-09-24 }
    remaining-life: =remaining-life
  cost:
    method: depreciated-cost
    new-price: =cost-new
    physical: =wear
    functional: { value: 8%, error: 3%, source: The control system is one generation old, date: 2024-09-24 }
    external: { value: 0, source: A general-purpose machine in steady demand, date: 2024-09-24 }

  # The comparison approach
  offers:
    method: direct-comparison
    caption: Price of a used lathe of this model
    bargaining: { value: 8%, range: [5%, 12%], source: Survey of three dealers, date: 2024-09-26 }
    comparables:
      - { price: 96 000, year: 2017, date: 2024-09-05, source: "Dealer's offer, Minsk" }
      - { price: 104 000, year: 2018, date: 2024-09-11, source: "Owner's offer, Mogilev", factors: { age: 0.94 } }
      - { price: 84 000, year: 2016, date: 2024-08-28, source: "Owner's offer, Grodno", factors: { age: 1.06 } }
      - { price: 99 000, year: 2017, date: 2024-09-18, source: "Dealer's offer, Gomel", factors: { equipment: 0.96 } }
      - { price: 88 500, year: 2017, date: 2024-09-22, source: "Owner's offer, Minsk", factors: { condition: 1.04 } }
      - { price: 52 000, year: 2017, date: 2024-09-09, source: Bankruptcy auction, exclude: a forced sale }
    checks: { outliers: grubbs }
  comparison:
    method: installed-cost
    caption: Used lathe, installed
    price: =offers
    costs: { Delivery and installation: =installation }

  # The income approach
  earnings:
    method: net-income
    comment: The lathe does turning to order, priced by the machine-hour.
    price: { value: 52, error: 2, source: Orders of the last twelve months, date: 2024-09-24 }
    volume: { value: 1 700, range: [1 550, 1 800], source: Log of machine-hours, date: 2024-09-24 }
    unit-cost: { value: 26, error: 5%, source: "Costing of wages, tools and power", date: 2024-09-24 }
    costs: { value: 19 500, error: 10%, source: Maintenance and overheads in the accounts, date: 2024-09-24 }
  income:
    method: direct-capitalization
    income: =earnings
    rent:
      rate: { value: 150, source: Rents of workshops nearby, date: 2024-09-26 }
      area: { value: 30, source: Plan of the shop, date: 2024-09-24 }
    rate: { value: 17%, range: [15%, 19%], source: Bond yield with premiums for risk and liquidity, date: 2024-09-30 }
    life: =remaining-life

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 50%, reason: Five recent offers of the same model needed only small adjustments }
      - { value: =cost, weight: 35%, reason: "The price new is firm, but the remaining life is an opinion" }
      - { value: =income, weight: 15%, reason: The income is a small difference of uncertain amounts }
