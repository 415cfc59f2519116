models:
  - name: unit_deratings
    description: >-
      One row per unit qualified for primary regulation and spot interval in which that reserve is required. `share` is
      the room that the dispatch keeps free on the unit, as a share of its output (Anexo 23 §9.1.1). Qualified units
      also cover for the others, so the required share is raised by the ratio of all metered generation to theirs, up to
      the unit's maximum. For example, if 3 % is required and qualified units generate three quarters of the energy,
      each keeps 4 %.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
