format: 1
title:
date:
currency:
round-to:
subject: {}
steps: {}
