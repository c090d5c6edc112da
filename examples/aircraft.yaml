# A regional airliner valued by cost and by comparison, under the ceiling that its income sets.
# The type, the numbers and the sources are illustrative.
format: 1
title: Regional turboprop by three approaches
date: 2024-10-01
currency: USD
round-to: 10 000
assignment:
  client: The airline that owns the aircraft
  appraiser: The appraiser who signs the report
  purpose: Sale of the aircraft
  purpose-kind: sale
  kind-of-value: market
  premise: in-exchange
  inspection: Inspected in the hangar on 2024-09-24. The serial numbers of the airframe and the engines agree with the logbooks.
  assumptions:
    - The aircraft is airworthy and is sold free of leases and liens.
    - Propellers and landing gear are valued with the airframe.
    - All amounts are at constant prices and without VAT.
subject:
  name: Twin-engine turboprop, 70 seats, a type still in production
  year: 2014
  in-service: 2014-10-01
  hours: 21 500
steps:
  rate:
    method: discount-rate
    risk-free: { value: 2%, source: Yield of indexed government bonds, date: 2024-09-30 }
    risk-free-terms: real
    premiums:
      Risk of regional flying: { value: 6%, source: Returns of aircraft lessors, date: 2024-09-30 }
      Low liquidity: { value: 3%, source: Six months of exposure, date: 2024-09-30 }
    flows: real
  price-new:
    method: stated-value
    caption: Price of a new aircraft of the type
    approach: cost
    comment: The airframe is 16,600,000 of it and each engine 2,200,000.
    amount: { value: 21 000 000, source: Quotation of the maker, date: 2024-09-10 }

  # The cost approach
  airframe:
    method: aircraft-wear
    caption: Wear of the airframe
    approach: cost
    new-price: { value: 16 600 000, source: Quotation of the maker, date: 2024-09-10 }
    life-limits:
      - { measure: hours, life: 70 000, used: 21 500, per-year: 2 200, interval: 16 000, to-overhaul: 10 500, source: Logbook }
      - { measure: cycles, life: 70 000, used: 23 400, per-year: 2 400, interval: 18 000, to-overhaul: 12 000, source: Logbook }
      - { measure: years, life: 30, used: 10, interval: 8, to-overhaul: 5.5, source: Logbook }
    transfer-time: { value: 0.5, source: Survey of brokers, date: 2024-09-26 }
    overhaul:
      maintenance: scheduled
      cost: { value: 1 400 000, error: 10%, source: Quotation of a repair station, date: 2024-09-18 }
      income: &income { value: 2 100 000, source: Accounts of the airline, date: 2024-09-24 }
      rate: =rate
      unplanned: { value: 5%, source: Reliability report of the fleet, date: 2024-06-30 }
    faults: { value: 60 000, source: List of defects, date: 2024-09-24 }
  left-engine:
    method: aircraft-wear
    caption: Wear of the left engine
    approach: cost
    comment: The engines are modular, so their wear is proportional to use.
    new-price: &engine { value: 2 200 000, source: Quotation of the maker, date: 2024-09-10 }
    life-limits:
      - { measure: hours, life: 60 000, used: 21 500, per-year: 2 200, interval: 10 000, to-overhaul: 4 200, source: Logbook }
    overhaul: &shop-visit
      maintenance: scheduled
      cost: { value: 950 000, source: Quotation of an engine shop, date: 2024-09-18 }
      income: *income
      rate: =rate
      unplanned: { value: 15%, source: Reliability report of the fleet, date: 2024-06-30 }
  right-engine:
    method: aircraft-wear
    caption: Wear of the right engine
    approach: cost
    new-price: *engine
    life-limits:
      - { measure: hours, life: 60 000, used: 12 100, per-year: 2 200, interval: 10 000, to-overhaul: 7 900, warranty: 900,
          source: Logbook }
    overhaul: *shop-visit
  avionics:
    method: aircraft-deficiency
    caption: Outdated navigation equipment
    equipment: { value: 210 000, source: Service bulletin and price list, date: 2024-09-12 }
    fitting: { value: 45 000, source: Quotation of a repair station, date: 2024-09-18 }
    removal: { value: 5 000, source: Quotation of a repair station, date: 2024-09-18 }
    old-equipment: { value: 20 000, source: Offer of a parts dealer, date: 2024-09-20 }
    approved: true
    yearly-loss: { value: 55 000, source: Diversions and longer approaches last year, date: 2024-09-24 }
    years-left: =airframe.years-left
    whole-life: =airframe.whole-life
    rate: =rate
  charges:
    method: aircraft-income-loss
    caption: Loss from new airport charges
    new-price: =price-new
    yearly-losses:
      Noise charge: { value: 40 000, source: Tariffs of the airports served, date: 2024-07-01 }
    whole-life: =airframe.whole-life
    rate: =rate
  resale:
    method: aircraft-resale-loss
    new-price: =price-new
    least-discount: { value: 5%, source: Survey of brokers, date: 2024-09-26 }
    greatest-discount: { value: 15%, range: [10%, 20%], source: Survey of brokers, date: 2024-09-26 }
    longest-life: =airframe.longest-life
  cost:
    method: aircraft-cost
    new-price: =price-new
    physical: { Airframe: =airframe, Left engine: =left-engine, Right engine: =right-engine }
    functional: { Navigation equipment: =avionics }
    external: { Airport charges: =charges, Second-hand market: =resale }

  # The comparison approach
  comparison:
    method: aircraft-comparison
    comment: The wear of each comparable was found from its logbooks in the same way as the subject's.
    wear: =cost.physical-share
    salvage: { value: 900 000, source: Offer of a parts dealer, date: 2024-09-20 }
    comparables:
      - { price: 12 100 000, year: 2015, date: 2024-09-05, wear: 35%, salvage: 900 000, factors: { bargaining: 0.95 },
          source: Broker's offer }
      - { price: 9 300 000, year: 2012, date: 2024-06-14, wear: 49%, salvage: 900 000, source: Sale by a lessor }
      - { price: 11 300 000, year: 2014, date: 2024-07-30, wear: 39%, salvage: 900 000, extras: -240 000, source: Sale by an airline }
      - { price: 10 400 000, year: 2013, date: 2024-09-17, wear: 46%, salvage: 900 000, factors: { bargaining: 0.95 },
          source: Broker's offer }
      - { price: 6 200 000, year: 2011, date: 2024-08-08, wear: 58%, salvage: 900 000, source: Sale by a lessor,
          exclude: bought for conversion to a freighter }

  # The income approach
  income:
    method: aircraft-income
    comment: A year with an overhaul earns less for the downtime.
    forecast:
      - { income: 2 100 000, source: Business plan }
      - { name: "2, left engine", income: 2 000 000, outlay: 950 000, source: Business plan }
      - { income: 2 100 000, source: Business plan }
      - { name: "4, right engine", income: 2 000 000, outlay: 950 000, source: Business plan }
      - { name: "5, airframe", income: 1 800 000, outlay: 1 400 000, source: Business plan }
      - { income: 2 050 000, source: Business plan }
    rate: =rate
    flows: real
    residual: { value: 8 500 000, error: 20%, source: Prices of aircraft six years older, date: 2024-09-26 }
    spares: { value: 400 000, source: Stock list of the airline, date: 2024-09-24 }
    initial-outlay: { value: 60 000, source: List of defects, date: 2024-09-24 }

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 60%, reason: Four recent prices of the same type agree once wear is allowed for }
      - { value: =cost, weight: 40%, reason: "The logbooks are complete, but the second-hand discount is an opinion" }
      - { value: =income, weight: 0, reason: The forecast is too uncertain to weigh and only sets the ceiling }
    ceiling: =income.ceiling
    max-deviation: 20%
