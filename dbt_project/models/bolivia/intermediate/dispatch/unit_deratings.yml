models:
  - name: unit_deratings
    description: >-
      One row per thermal or hydro unit and spot interval, with two limits on its output (ROME arts. 19, 24). `rated_mw`
      is a thermal unit's capacity at the hour's temperature, and is empty for hydro. `share` is the room that the unit
      keeps for spinning reserve, as a share of its output. It is empty where no primary reserve is required.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
