models:
  - name: flexible_programme
    description: >-
      One row per large user with an offer of flexible demand, and interval: the demand that is dispatched to it
      (§3.2.3.3). Each block whose price the forecast price exceeds limits the demand to that block's power.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: node_price
        data_type: decimal(24,6)
        description: The forecast price at the user's node, in currency per MWh, before any price cap.
      - name: forecast_mw
        data_type: decimal(24,6)
        description: The demand that was forecast, in MW.
      - name: dispatched_mw
        data_type: decimal(24,6)
        description: The most that the user may take, in MW.
