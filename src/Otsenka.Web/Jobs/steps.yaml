# The steps that jobs are laid out from. They hold no numbers, so that no example's figure can stay behind in a report.
# Each one's caption is the text job-step.NAME. A reference to a step that a job leaves out is dropped.
new:
  method: price-index
wear:
  method: effective-age
cost:
  method: depreciated-cost
  new-price: =new
  physical: =wear
offers:
  method: adjustment-grid
listings:
  method: market-model
income:
  method: direct-capitalization
by-age:
  method: amortization-fund
liquidation:
  method: liquidation-discount
  sale: forced
parts-wear:
  method: age-mileage-wear
repair:
  method: repair-cost
  wear: =parts-wear
diminished:
  method: diminished-value
  wear: =parts-wear
damage:
  method: vehicle-damage
  repair-cost: =repair.without-wear
  diminished-value: =diminished
