# An overhauled machine tool of a discontinued model, valued in place by cost and by comparison. The figures are illustrative.
format: 1
title: Precision cylindrical grinder in place
date: 2025-03-31
currency: BYN
round-to: 500
assignment:
  client: The owner of the plant
  appraiser: The appraiser who signs the report
  purpose: Sale of the shop as a going concern
  kind-of-value: market
  premise: in-use
  inspection-date: 2025-03-25
  inspection: Inspected under power. The machine was overhauled once, as its log shows, and holds its class of accuracy.
  assumptions:
    - The machine stays on its foundation.
    - All amounts are without VAT.
subject:
  name: Cylindrical grinder of class V, 200 mm swing, manual control
  in-service: 2016-03-15
  inventory-number: "07-042"
steps:
  # The cost to make the same machine today, from what it cost then
  cost-then:
    method: price-cost-conversion
    caption: The maker's cost in 2016
    price: { value: 52 000, source: "Invoice, restated in today's roubles", date: 2016-03-15 }
    profit-tax: { value: 18%, source: Tax code of that year }
    profitability: { value: 9%, source: The maker's annual report }
  cost-now:
    method: price-index
    caption: The maker's cost today
    price: =cost-then
    price-date: 2016-03-15
    elements:
      - { name: Materials, share: 45%, index: 2.1, source: Index of ferrous metals }
      - { name: Energy, share: 3.4%, index: 1.7, source: Index of electric power }
      - { name: Bought-in parts, share: 9%, index: 1.9, source: Index of electrical equipment }
      - { name: Wages and levies, share: 24.4%, index: 3.1, source: Index of wages in industry }
      - { name: Depreciation, share: 6.5%, index: 1.9, source: Index of machine building }
      - { name: Other, share: 11.7%, index: 2.0, source: Index of producer prices }
  reproduction:
    method: price-cost-conversion
    caption: Reproduction cost
    cost: =cost-now
    profit-tax: { value: 20%, source: Tax code }
    profitability: { value: 8%, range: [5%, 11%], source: The maker's annual report }

  # The modern model is of a lower class and a larger size, so its price is brought to the subject's
  accuracy:
    method: machine-tool-index
    grade: class-v
    comparable-grade: class-p
    metal-cutting: yes
  modern:
    method: analog-comparison
    caption: Price of a modern equivalent
    approach: cost
    new-prices: yes
    price: { value: 121 200, source: Price list of the maker, date: 2025-03-18 }
    vat: { value: 20%, source: Tax code }
    main:
      - { name: Accuracy, subject: =accuracy, analog: 1, exponent: 0.4, source: Prices of one model in two classes }
      - { name: "Swing, mm", subject: 200, analog: 250, exponent: 0.6, source: Prices of two sizes of one series }
  obsolescence:
    method: excess-cost-obsolescence
    equal-utility: yes
    reproduction-cost: =reproduction
    modern-price: =modern
  wear:
    method: overhaul-cycle
    cycle: { value: 6, source: Maintenance schedule of the plant }
    cycle-loss: { value: 50%, range: [45%, 55%], source: Accuracy tests before the overhaul }
    overhauls:
      - { value: 22%, range: [20%, 25%], source: Acceptance test after the overhaul, date: 2022-04-20 }
    exponent: { value: 0.7, source: "Kovalev, section 7.1" }
  installed:
    method: installed-cost
    caption: Cost new, installed
    price: =reproduction
    equipment-group: process
  cost:
    method: depreciated-cost
    new-price: =installed
    physical: =wear
    functional: =obsolescence
    external: { value: 0, source: A general-purpose machine in steady demand }

  # Offers of the same model, each brought from its own wear to the subject's
  offers:
    method: direct-comparison
    caption: Price of the same model, equally worn
    subject-wear: =wear
    comparables:
      - { price: 76 000, wear: 25%, date: 2025-02-11, factors: { seller: 0.95 }, source: "Dealer's offer, overhauled" }
      - { price: 52 500, wear: 50%, date: 2025-02-27, source: "Owner's offer, working" }
      - { price: 69 000, wear: 35%, date: 2025-03-06, factors: { seller: 0.95 }, source: "Dealer's offer, overhauled" }
      - { price: 43 000, wear: 55%, date: 2025-03-14, source: "Owner's offer, working" }
      - { price: 93 000, wear: 10%, date: 2025-03-20, source: "Owner's offer, never installed" }
    checks: { outliers: grubbs }
  comparison:
    method: installed-cost
    caption: Used machine, installed
    price: =offers
    costs:
      transport: { value: 2 400, source: Estimate of a carrier, date: 2025-03-24 }
      installation: { value: 7 800, source: Estimate of a rigger, date: 2025-03-24 }

  conclusion:
    method: reconciliation
    results:
      - { value: =comparison, weight: 60%, reason: "Five offers of the same model, though their wear is judged from descriptions" }
      - { value: =cost, weight: 40%, reason: The cost is indexed over nine years }
    omitted:
      income: The machine does one operation in a line, and no income can be traced to it
