models:
  - name: unit_availability
    description: >-
      One row per unit and spot interval. `available_mw` is the unit's mean available power after every kind of outage
      (Anexo 10). The other columns are the basis of its pay for power. `own_mw_minutes` is its capacity over the
      interval less only maintenance and breakdowns, for which the generator is responsible (Res. 31/2020, Anexo II §5.2
      and Anexo III §3.1; Anexo 39 §3, §5.1). `maintenance_mw_minutes` is the part lost to maintenance.
      `counted_minutes` are the minutes in which maintenance does not take the whole unit.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
