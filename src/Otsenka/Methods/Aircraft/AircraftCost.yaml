format: 1
title: Turboprop by the cost approach (invented figures)
date: 2024-10-01
currency: USD
subject: { name: Regional turboprop }
steps:
  cost:
    method: aircraft-cost
    new-price: 21 000 000
    physical: { Airframe: 6 400 000, Left engine: 1 250 000, Right engine: 980 000 }
    functional: { Navigation equipment: 240 000 }
    external: { Second-hand market: 2 700 000 }
