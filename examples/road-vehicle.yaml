# A used car as it was inspected. The figures are illustrative, and the listings are simulated.
format: 1
title: Market value of a used car
date: 2026-06-30
currency: USD
round-to: 50
assignment:
  client: The owner of the car
  appraiser: The appraiser who signs the report
  purpose: Division of property
  kind-of-value: market
  premise: in-exchange
  inspection-date: 2026-06-26
  inspection: >-
    The car runs, and its VIN agrees with its papers. The gearbox, the tyres and the battery have been replaced, and a tow bar added.
    The spare wheel is missing, the windscreen is cracked and the rear right door is dented.
  assumptions:
    - The odometer is taken as true, since the service book bears it out.
  omitted:
    cost: There are enough offers of the same model and year
    income: The car is in private use and earns nothing
subject: { make: Fictor, model: Sedan, year: 2019, mileage: 118 000, gearbox: automatic, vin: XXXEXAMPLE0000001 }
steps:
  offers:
    method: direct-comparison
    caption: Value of a sound, standard car
    bargaining: { value: 5%, range: [3%, 7%], source: Survey of three dealers, date: 2026-06-25 }
    comparables:
      - { price: 16 900, year: 2019, mileage: 109 000, date: 2026-06-08, source: "Owner's offer, Minsk" }
      - { price: 15 800, year: 2019, mileage: 131 000, date: 2026-06-12, source: "Owner's offer, Gomel" }
      - { price: 17 300, year: 2019, mileage: 112 000, date: 2026-06-15, source: "Dealer's offer, Minsk" }
      - { price: 16 200, year: 2019, mileage: 124 000, date: 2026-06-21, source: "Owner's offer, Brest" }
      - { price: 16 500, year: 2019, mileage: 115 000, date: 2026-06-24, source: "Owner's offer, Minsk" }
  wear:
    method: age-mileage-wear
    comment: The wear of the car is needed only to compare its replaced and missing units with it.
    listings: { file: simulated-listings.csv, where: { model: Sedan } }
    new-price: { value: 35 000, source: Price list of the dealer, date: 2026-06-22 }
  tyres:
    method: tyre-wear
    vehicle: car
    new-tread: { value: 8, source: Catalogue of the tyre maker, date: 2026-06-26 }
    ageing: { value: 0, source: The tyres are marked as made last year, date: 2026-06-26 }
    tyres:
      - { name: Front left, tread: [6.4, 6.6, 6.5, 6.3], source: Inspection }
      - { name: Front right, tread: [6.3, 6.5, 6.2, 6.4], source: Inspection }
      - { name: Rear left, tread: [7.1, 7.0, 7.2, 7.1], source: Inspection }
      - { name: Rear right, tread: [7.0, 6.8, 7.1, 6.9], cracked: yes, source: Inspection }
  battery:
    method: accessory-wear
    caption: Wear of the battery
    item: battery
    since: 2025-09-01
    annual-mileage: =wear.annual-mileage
  tow-bar:
    method: accessory-wear
    caption: Wear of the tow bar
    item: add-on
    since: 2023-05-17
  defects:
    method: repair-cost
    caption: Cost of curing the defects
    hourly-rate: { value: 22, range: [19, 25], source: Prices of five local workshops, date: 2026-06-25 }
    labour:
      - { name: Replace the windscreen, hours: 2.2, source: Repair manual }
      - { name: Straighten the rear right door, hours: 1.5, source: Repair manual }
      - { name: Paint the door, hours: 2.8, painting: yes, source: Repair manual }
    materials:
      - { name: Glass adhesive, price: 24, source: Parts shop }
      - { name: Paint and lacquer, price: 95, quantity: 0.5, unit: l, source: Parts shop }
    parts:
      - { name: Windscreen, price: 210, source: Parts shop }
  value:
    method: used-vehicle
    base-value: =offers
    wear: =wear
    replaced:
      - { name: Gearbox, price: 3 400, wear: 10%, overhauled: yes, source: Workshop invoice and parts catalogue }
      - { name: Tyres, price: 105, quantity: 4, wear: =tyres, tyre-or-battery: yes, source: Parts shop }
      - { name: Battery, price: 130, wear: =battery, tyre-or-battery: yes, source: Parts shop }
    missing:
      - { name: Spare wheel, price: 160, source: Parts shop }
    added:
      - { name: Tow bar, price: 290, wear: =tow-bar, source: Price list of the fitter }
    defects: =defects
