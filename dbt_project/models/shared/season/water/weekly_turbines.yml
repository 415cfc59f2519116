models:
  - name: weekly_turbines
    description: >-
      One row per unit with a reservoir and week (§2.2; Anexo 22 §4, §6.1). `mw` is the most that the unit can generate,
      after outages, frequency regulation and the river's maximum flow. `pump_mw` is the most that it can pump.
      `least_hm3` is the water that the river's minimum flow needs in the week. `is_flat` marks a run-of-river unit,
      which has the same output in every time band.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start]}
