models:
  - name: party_forecasts
    description: >-
      One row per party that is not dispatched, and interval: its forecast net energy, and where that comes from
      (Anexos 9 and 10; ROME arts. 39 and 43). The energy is null where nothing gives it. Consumers with no forecast
      of their own share equally what is left of their area's `demand_forecast`.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, start]}
    columns:
      - name: party
        data_type: varchar
        description: '{{ doc("party") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: The forecast net energy, in MWh. Energy that goes into the grid is positive.
      - name: basis
        data_type: varchar
        description: >-
          Where it comes from. The codes are `declared`, `demand_shapes`, `recent_month`, `season`, `area_share` and
          `contracts`.
