# For the methods of the usual jobs: the inputs that a form shows first, with the columns of their tables, and those
# that the outline awaits. Any other method shows what its example uses, and awaits what it requires.
adjustment-grid:
  awaits: [comparables]
market-model:
  shows: { listings: "", bargaining: "" }
price-index:
  shows: { price: "", price-date: "", index: "" }
effective-age:
  shows: { year: "", life: "", remaining-life: "" }
  awaits: [year, life]
depreciated-cost:
  shows: { new-price: "", physical: "", functional: "", external: "" }
direct-capitalization:
  shows: { income: "", rate: "", life: "" }
amortization-fund:
  shows: { new-price: "", class: "", in-service: "" }
  awaits: [in-service]
liquidation-discount:
  shows: { market-value: "", sale: "", discount: "" }
age-mileage-wear:
  shows: { year: "", mileage: "", per-year: "", per-thousand-km: "" }
  awaits: [year, [per-year, listings], [per-thousand-km, listings]]
repair-cost:
  shows:
    hourly-rate:
    wear:
    labour: [{ name: "", hours: "" }]
    materials: [{ name: "", price: "", quantity: "" }]
    parts: [{ name: "", price: "", quantity: "" }]
  awaits: [[labour, materials, parts]]
diminished-value:
  shows:
    undamaged-value:
    wear:
    repainted:
    elements: [{ name: "", factor: "" }]
  awaits: [[elements, frame, panels, paint, stripping]]
vehicle-damage:
  shows: { undamaged-value: "", repair-cost: "", diminished-value: "", salvage: "" }
