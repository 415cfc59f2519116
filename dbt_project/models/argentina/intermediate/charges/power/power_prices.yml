models:
  - name: power_prices
    description: >-
      One row per kind of price in demand's charges for power, and for the prices of associated services one row per
      area (§2.5.3). It holds the prices of `applied_power_prices`, and adds `penalty_credit`. That credit returns the
      penalties of flexible and interruptible demand to those who pay the charge for reserve (§3.2.3.4, Anexo 38 §2.6).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [kind, area]}
    columns:
      - name: kind
        data_type: varchar
        description: >-
          Which price it is. The month's own prices are `dispatched_power`, `services` (associated services), and those
          of the reserves `ten_minute`, `cold`, `four_hour`, `reliability`, `contingent` and `export_contingent`
          (contingent reserve that backs exports). Distributors' seasonal prices are `seasonal_base` and
          `seasonal_reliability` (both for dispatched power), `seasonal_reserve` and `seasonal_services`.
          `penalty_credit` is the credit for demand's penalties.
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  dispatched_power, services, ten_minute, cold, four_hour, reliability, contingent, export_contingent,
                  seasonal_base, seasonal_reliability, seasonal_reserve, seasonal_services, penalty_credit,
                ]
      - name: area
        data_type: varchar
        description: >-
          The area that a `services` or `seasonal_services` price is for. It is empty for the other prices, which are
          the same everywhere.
      - name: price
        data_type: decimal(24,12)
        description: >-
          The price, before the adaptation factor. `dispatched_power`, `seasonal_base` and `seasonal_reliability` are in
          currency per MW and paid hour. `penalty_credit` is a share of the charge for reserve, in which 1 is 100 %. The
          others are in currency per MW of maximum requirement for the month. The price of services may be negative.
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is empty where the price was worked out.
      - name: line
        data_type: integer
        description: >-
          {{ doc("line") }} It is empty where the price was worked out.
      - name: month
        data_type: date
        description: '{{ doc("month") }}'
