# The curve was fitted to simulated listings.
format: 1
title: A truck by a saved curve
date: 2026-06-30
currency: USD
subject: { model: Hauler, age: 5 }
steps:
  market:
    method: saved-curve
    curves: { file: curves.yaml }
    group: Hauler
