# A pledged machine: its market value, and what an orderly and a forced sale would leave the bank. The numbers are invented.
format: 1
title: Pledged machining centre in an orderly and a forced sale
date: 2024-10-01
currency: BYN
round-to: 100
assignment:
  purpose: Enforcement of a pledge
  purpose-kind: enforcement
  kind-of-value: liquidation
  premise: in-exchange
subject: { name: Vertical machining centre, year: 2017 }
steps:
  wear:
    method: condition-scale
    condition: satisfactory
    opinions:
      - { name: Inspection, wear: 42%, weight: 60% }
      - { name: Service report, wear: 47%, weight: 40% }
  market:
    method: depreciated-cost
    new-price: { value: 385 000, source: Dealer's offer, date: 2024-09-18 }
    physical: =wear
    functional: { value: 10%, source: The control system is one generation old }
    external: { value: 0, source: A general-purpose machine in steady demand }
  scrap:
    method: salvage-value
    tonnes: 6.5
    materials:
      - { name: Cast iron and steel, tonnes: 5.8, price: 520 }
    parts:
      - { name: Spindle and drives, price: 14 000, tonnes: 0.4 }
    disposal-costs: 3 100
  orderly:
    method: liquidation-exposure
    caption: Orderly sale in four months
    market-value: =market
    sale: orderly
    model: time-discount
    normal-exposure: { value: 6, source: Time on the market of similar machines }
    exposure: 4
    rate: { value: 18%, source: The bank's lending rate with a premium for risk }
  orderly-net:
    method: net-proceeds
    price: =orderly
    cost-share: { value: 3%, source: Dealer's commission }
    costs:
      - { name: Dismantling, amount: 4 200 }
      - { name: Storage, amount: 2 400 }
  forced:
    method: liquidation-exposure
    caption: Forced sale in two months
    comment: With a third of the normal time, discounting alone would overstate the value.
    market-value: =market
    sale: forced
    model: blend
    normal-exposure: { value: 6, source: Time on the market of similar machines }
    exposure: 2
    rate: { value: 18%, source: The bank's lending rate with a premium for risk }
  forced-net:
    method: net-proceeds
    price: =forced
    cost-share: { value: 5%, source: Auctioneer's fee }
    costs:
      - { name: Dismantling, amount: 4 200 }
      - { name: Storage, amount: 1 200 }
    salvage: =scrap
  values:
    method: liquidation-summary
    market: =market
    orderly: =orderly-net
    forced: =forced-net
    sale: forced
