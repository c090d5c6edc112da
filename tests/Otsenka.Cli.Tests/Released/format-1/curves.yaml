format: 1
curves:
  - group: "Hauler"
    curve: transition
    currency: USD
    date: 2026-06-30
    count: 230
    youngest: 0
    oldest: 16.005479452054793
    new-price: 123065.50029413243
    floor: 14380.114016979483
    omega: 0.16531199122473833
    band: 0.8650732353024265 1.1105197266968574 0.6269902144843297 1.401620405882576
  - group: "Tipper"
    curve: transition
    currency: USD
    date: 2026-06-30
    count: 90
    youngest: 0
    oldest: 17.991780821917807
    new-price: 103400.62900273988
    floor: 19704.07579827989
    omega: 0.1663526502141471
    band: 0.8802130490010958 1.107460809785662 0.6507068352558044 1.4102204863072332
