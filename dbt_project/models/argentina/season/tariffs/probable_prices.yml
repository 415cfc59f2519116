models:
  - name: probable_prices
    description: >-
      One row per priced quarter, time band and probability of exceedance, with the price of energy at that probability
      (§2.4.3.3). The price is always that of one simulated case in `scenario_prices`, and is never interpolated.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [quarter, band, exceedance]}
    columns:
      - name: quarter
        data_type: date
        description: '{{ doc("season_quarter") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: exceedance
        data_type: integer
        description: '{{ doc("season_exceedance") }}'
      - name: market_price
        data_type: decimal(24,6)
        description: >-
          The lowest of the cases' mean prices that is exceeded with no more than that probability (PMPROB), in currency
          per MWh.
      - name: price
        data_type: decimal(24,6)
        description: >-
          The probable price (PPROB), in currency per MWh. It is `market_price` plus, in the peak band only, the
          surcharge for the risk of failure (SERF).
