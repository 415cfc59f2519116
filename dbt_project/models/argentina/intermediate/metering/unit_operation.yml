models:
  - name: unit_operation
    description: >-
      One row per unit and hour in which the unit generates, pumps, works as a synchronous condenser, or has a row in
      `operated_power` (Res. 31/2020, Anexo II §6.2, Anexo III §4.2, §4.3). `operated_mwh` is the power that the
      operator recorded, or else the available power. In an hour out of merit, it is a fixed share of capacity plus the
      available power that was not generated. The table is built under every rule set, because later months need it for
      their use factors.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
