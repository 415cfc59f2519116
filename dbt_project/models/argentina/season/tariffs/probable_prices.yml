models:
  - name: probable_prices
    description: >-
      One row per priced quarter, band and exceedance: PMPROB, the lowest PMM that is exceeded no more often than that,
      and PPROB, which adds SERF at the peak (§2.4.3.3).
