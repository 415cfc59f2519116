models:
  - name: probable_failure
    description: >-
      One row per week of the year ahead, failure step and probability of exceedance, with the energy that is expected
      to go unserved (ENSPROB, §2.4.3.3).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [week_start, step, exceedance]}
    columns:
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: step
        data_type: integer
        description: '{{ doc("season_failure_step") }}'
      - name: exceedance
        data_type: integer
        description: '{{ doc("season_exceedance") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: The lowest simulated unserved energy, in MWh, that is exceeded with no more than that probability.
