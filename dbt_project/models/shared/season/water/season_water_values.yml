models:
  - name: season_water_values
    description: >-
      One row per unit of a seasonal reservoir and week, with the value of its water (Anexo 22 §3.5). The value is the
      mean over the simulations of all historical years, which start from the forecast opening volumes.
    config:
      tags: [update]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: value
        data_type: decimal(24,6)
        description: '{{ doc("season_water_value") }}'
