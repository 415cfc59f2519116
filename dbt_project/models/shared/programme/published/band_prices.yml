models:
  - name: band_prices
    description: >-
      One row per area, date and band: the forecast price, the time for which the area is split off from the Market,
      and the demand that is not met (§3.1.3.3 c, d, e; ROME art. 41).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [area, date, band]}
    columns:
      - name: area
        data_type: varchar
        description: '{{ doc("area") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
      - name: price
        data_type: decimal(24,6)
        description: The mean price before node factors, in currency per MWh, after any price cap.
      - name: marginal_cost
        data_type: decimal(24,6)
        description: The same mean before any price cap.
      - name: split_hours
        data_type: decimal(24,6)
        description: The hours in which the area has a local price.
      - name: demand_mwh
        data_type: decimal(24,6)
        description: The demand that the dispatch was given, in MWh.
      - name: failure_mwh
        data_type: decimal(24,6)
        description: The part of that demand that is not met, in MWh.
