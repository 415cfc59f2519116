models:
  - name: heat_burned
    description: >-
      One row per thermal unit and interval in which it runs: the fuel that it burns, as heat (ROME arts. 39, 44). The
      heat rate is that at full load and the hour's temperature.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
