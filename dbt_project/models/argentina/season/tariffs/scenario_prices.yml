models:
  - name: scenario_prices
    description: >-
      One row per priced quarter, scenario, historical year and time band, with the mean price at the Market in that
      simulated case (PMM, §2.4.3.2).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [quarter, scenario, year, band]}
    columns:
      - name: quarter
        data_type: date
        description: '{{ doc("season_quarter") }}'
      - name: scenario
        data_type: varchar
        description: '{{ doc("season_scenario") }}'
      - name: year
        data_type: integer
        description: '{{ doc("season_inflow_year") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: weight
        data_type: decimal(24,6)
        description: '{{ doc("season_scenario_weight") }}'
      - name: price
        data_type: decimal(24,6)
        description: >-
          The mean of the quarter's weekly prices, in currency per MWh, weighted by the demand that was served
          (DEMABAST). If no demand was served, the weeks count equally.
