models:
  - name: shortage_purchases
    description: >-
      One row per buying or selling agent and spot interval in which a deficit of generation covers its area. It holds
      the energy that the agent asks of the spot market (COMPRA), by which the deficit is shared (Anexo 38 §4.3, §4.4).
      `consumer_mwh` is its demand that no contract covers. `seller_mwh` is what it needs for the contracts that it
      sold, beyond its generation. Neither is ever negative.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
