format: 1
title: Rate for a forecast at constant prices (invented rates)
date: 2024-10-01
currency: BYN
subject: { name: Sawmill line }
steps:
  rate:
    method: discount-rate
    risk-free: 11%
    risk-free-terms: nominal
    premiums: { investment risk: 4%, low liquidity: 3%, management: 2% }
    flows: real
    inflation: 6%
