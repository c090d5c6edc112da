# The figures are from Kovalev, appendix 2.5.
format: 1
title: An outdated cabin
date: 2002-01-01
currency: RUB
subject: { name: Airliner }
steps:
  cabin:
    method: aircraft-deficiency
    equipment: 7 000 000
    fitting: 300 000
    removal: 200 000
    old-equipment: 200 000
    approved: true
    yearly-loss: 1 500 000
    years-left: 10
    whole-life: 15
    rate: 12%
