models:
  - name: expected_marginal_costs
    description: >-
      One row per week of the whole horizon and time band, with the expected marginal cost of energy (ROME arts. 32,
      33). The horizon lasts `season_horizon_weeks` weeks, and so reaches beyond the year ahead.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [week_start, band]}
    columns:
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: price
        data_type: decimal(24,6)
        description: >-
          The mean of the simulated marginal costs in the Market's area over all historical years, in currency per MWh.
