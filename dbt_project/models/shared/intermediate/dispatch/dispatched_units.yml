models:
  - name: dispatched_units
    description: >-
      One row per unit, pump, import offer, export offer and block of flexible demand that the dispatch can move, with
      its technical limits (§3.2.2). `role` is `thermal`, `hydro`, `pump`, `import`, `export` or `flexible`. `owner` is
      the unit or agent that the row belongs to. A unit that is not thermal is listed only if it has a water value, an
      energy limit or a reservoir. Any other unit, such as a wind farm, is taken at its metered output (Anexo 40).
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
