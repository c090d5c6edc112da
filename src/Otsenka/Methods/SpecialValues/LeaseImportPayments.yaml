# The numbers are invented.
format: 1
title: Customs payments on a leased crane
date: 2024-10-01
currency: BYN
subject: { name: Crawler crane }
steps:
  customs:
    method: lease-import-payments
    regime: temporary
    duty: 45 000
    import-vat: 189 000
    monthly-share: 3%
    months: 18
