models:
  - name: reserve_capability
    description: >-
      One row per thermal or hydro unit and interval, with the power that the unit has for generation and reserves
      (Anexo 23 §3.1; Anexo 15 §3). `available_mw` is the least of its availability, what the operator found available,
      and what the river downstream allows. `recorded_mw` is the operated power that the operator recorded, if any.
      `sold_mw` is what the unit sold in reserve contracts, which counts only under the 1999 text.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
