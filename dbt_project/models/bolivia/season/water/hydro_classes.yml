models:
  - name: hydro_classes
    description: >-
      One row per reservoir, with the class that decides how a season simulates it (ROME art. 32). Every reservoir that
      can store water is optimised, on its own historical inflows. The columns are the same as Argentina's, because the
      shared models of a season read both.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir]}
    columns:
      - name: reservoir
        data_type: varchar
        description: '{{ doc("reservoir") }}'
      - name: class
        data_type: varchar
        description: >-
          It is `seasonal` if the reservoir's maximum volume is above its minimum and it is not a compensating dam.
          Otherwise it is `run_of_river`.
        data_tests:
          - accepted_values:
              arguments: {values: [seasonal, run_of_river]}
      - name: has_series
        data_type: boolean
        description: Whether the reservoir is simulated on each historical year's inflows. In Bolivia it is always true.
      - name: capacity_mw
        data_type: decimal(24,6)
        description: Always empty, because Bolivia does not class a plant by its capacity.
      - name: firm_mwh
        data_type: decimal(24,6)
        description: Always empty, because Bolivia does not class a plant by its firm energy.
      - name: days
        data_type: decimal(24,6)
        description: Always empty, because Bolivia does not class a plant by its days of storage.
