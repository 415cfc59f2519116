models:
  - name: order_excess
    description: >-
      One row per unit and spot interval for which the operator gave an order. `mwh` is the energy that the unit
      generated beyond the order plus its tolerance, which earns nothing (§3.4.2). For example, with an order of 100 MWh
      and a tolerance of 5 %, a metered 108 MWh has an excess of 3. Units that Res. 31/2020 pays have no rows.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
