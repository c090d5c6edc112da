# A river passenger ship valued by all three approaches and reconciled. The numbers and the sources are illustrative.
format: 1
title: River passenger ship by three approaches
date: 2024-10-01
currency: BYN
round-to: 10 000
assignment:
  client: The shipping company that owns the ship
  appraiser: The appraiser who signs the report
  purpose: Security for a loan
  purpose-kind: collateral
  kind-of-value: market
  inspection: Inspected afloat on 2024-09-24. The hull was last measured in dock in April 2023.
  assumptions:
    - The ship keeps its class and its flag, and is free of mortgages and maritime liens.
    - The underwater hull is as the last docking report describes it.
    - All amounts are at constant prices and without VAT.
subject:
  name: Steel excursion ship for inland waters
  year: 2010
  passengers: 150
steps:
  # The cost approach
  contract:
    method: price-index
    caption: Price of a like newbuilding at the date of valuation
    price: { value: 4 300 000, source: Contract of a shipyard for a ship of 180 seats, date: 2023-04-12 }
    index: { value: 1.09, error: 0.02, source: Producer prices in shipbuilding, date: 2024-09-30 }
  cost-new:
    method: analog-comparison
    caption: Cost new
    approach: cost
    price: =contract
    new-prices: true
    vat: 0
    main:
      - { name: Passengers, subject: 150, analog: 180, exponent: { value: 0.85, range: [0.7, 1], source: Prices of two yards } }
  wear:
    method: effective-age
    life: { value: 35, source: Design life in the specification, date: 2010-05-20 }
    remaining-life: { value: 20, range: [18, 22], source: Survey of the hull and machinery, date: 2024-09-24 }
  obsolescence:
    method: ship-obsolescence
    comment: The parameter is passenger-kilometres for a litre of fuel.
    subject: { value: 46, source: Fuel log, date: 2024-09-24 }
    modern: { value: 51, source: Trials of the newbuilding, date: 2024-05-15 }
  cost:
    method: depreciated-cost
    new-price: =cost-new
    physical: =wear
    functional: =obsolescence
    external: { value: 0, source: Demand for river excursions is steady, date: 2024-09-24 }

  # The comparison approach
  comparison:
    method: ship-comparison
    comment: A year of age is worth 80,000 by a pair of sister ships. Capacity is scaled with the exponent of the cost new.
    directions: { passengers: more }
    comparables:
      - { price: 1 650 000, year: 2006, passengers: 140, date: 2024-08-20, source: Broker's offer,
          age-adjustment: 320 000, factors: { bargaining: 0.93, passengers: 1.06 } }
      - { price: 2 520 000, year: 2012, passengers: 180, date: 2024-05-16, source: Sale by a river port,
          age-adjustment: -160 000, factors: { passengers: 0.856 } }
      - { price: 1 680 000, year: 2009, passengers: 120, date: 2024-09-09, source: Owner's offer,
          age-adjustment: 80 000, factors: { bargaining: 0.93, passengers: 1.209 }, extras: 45 000 }
      - { price: 1 740 000, year: 2008, passengers: 150, date: 2024-06-27, source: Sale by a tour operator, age-adjustment: 160 000 }

  # The income approach
  season:
    method: ship-earnings
    capacity: { value: 150, source: Passenger certificate, date: 2024-04-15 }
    daily-rate: { value: 62, error: 2, source: Fares for a day's trips, date: 2024-09-24 }
    days: { value: 165, source: Logs of three seasons, date: 2024-09-24 }
    load: { value: 58%, error: 3%, source: Ticket sales of three seasons, date: 2024-09-24 }
    costs: { value: 505 000, error: 5%, source: "Crew, fuel, insurance and winter berth in the accounts", date: 2024-09-24 }
  rate:
    method: discount-rate
    risk-free: { value: 11%, source: Yield of government bonds, date: 2024-09-30 }
    risk-free-terms: nominal
    premiums:
      Seasonal demand: { value: 5%, source: Variation of ticket sales, date: 2024-09-24 }
      Low liquidity: { value: 4%, source: Nine months of exposure, date: 2024-09-26 }
    flows: real
    inflation: { value: 6%, source: Forecast of the central bank, date: 2024-09-30 }
  income:
    method: discounted-income
    forecast:
      - { income: =season }
      - { income: =season, outlay: 60 000, source: Plan of repairs }
      - { income: =season }
      - { name: "4, class docking", income: =season, outlay: 240 000, source: Plan of repairs }
      - { income: =season }
    rate: =rate
    flows: real
    residual: { value: 1 500 000, error: 15%, source: Prices of ships five years older, date: 2024-09-26 }
    other-assets: { value: 70 000, source: Working capital in the accounts, date: 2024-09-24 }

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 50%, reason: Four recent prices of ships of the same purpose and class }
      - { value: =cost, weight: 30%, reason: "The newbuilding price is firm, but the remaining life is an opinion" }
      - { value: =income, weight: 20%, reason: The income depends on the weather and on one route }
