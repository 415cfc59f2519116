models:
  - name: flexible_use
    description: >-
      One row per large user and spot interval in which its offer of flexible demand holds. It compares the energy that
      the user took with the most that its offer allows at the forecast price (§3.2.3.3, §3.2.3.4). A repeated breach
      bars the user from the next day on, so it has no rows for the days of the bar.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
    columns:
      - name: agent
        data_type: varchar
        description: The code of the large user.
      - name: node
        data_type: varchar
        description: The code of the user's node.
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: forecast_price
        data_type: decimal(24,6)
        description: The forecast price (PMPREV) at the user's node, in currency per MWh.
      - name: dispatched_mwh
        data_type: decimal(24,6)
        description: >-
          The demand that is dispatched, in MWh: the lower of what the offer allows at the forecast price and the user's
          forecast demand. It is empty where the price triggers no block of the offer and the user has no forecast.
      - name: taken_mwh
        data_type: decimal(24,6)
        description: The energy that the user took, as metered, in MWh. It is 0 where the user injected.
      - name: excess_mwh
        data_type: decimal(24,6)
        description: >-
          The energy taken beyond `dispatched_mwh` plus its tolerance, in MWh. It is 0 where the forecast price triggers
          no block of the offer.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
