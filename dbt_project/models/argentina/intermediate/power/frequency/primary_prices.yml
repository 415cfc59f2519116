models:
  - name: primary_prices
    description: >-
      One row per price zone and spot interval in which primary regulation is assigned. It holds the price of primary
      regulation (PRP). That is the zone's spot price, raised towards the cost of the first failure machine in
      proportion to the optimal reserve that is lacking (Anexo 23 §5.7). For example, with a spot price of 20, a failure
      price of 120 and a tenth of the optimal reserve lacking, PRP is 30.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [zone, start]}
    columns:
      - name: zone
        data_type: varchar
        description: '{{ doc("zone") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: optimal_mw
        data_type: decimal(24,6)
        description: ROR, the zone's optimal primary reserve, in MW.
      - name: assigned_mw
        data_type: decimal(24,6)
        description: >-
          RESDESP, the primary reserve assigned for the zone, in MW. It includes reserve that the zone imports, and
          leaves out reserve that it exports.
      - name: spot_price
        data_type: decimal(24,6)
        description: The zone's spot price of energy, in currency per MWh.
      - name: failure_price
        data_type: decimal(24,6)
        description: >-
          The cost of the first failure machine times the parameter `primary_impact_factor`, in currency per MWh.
      - name: price
        data_type: decimal(24,6)
        description: PRP, in currency per MW of reserve and hour. It is never below `spot_price`.
