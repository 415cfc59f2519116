models:
  - name: unit_days
    description: >-
      One row per thermal or hydro unit and day with paid hours. It holds the unit's mean available power in those
      hours, and its commitments: given reserves, reserves taken over from other units, and firm exports (Anexo 39 §3,
      §5.1). A seller's exports are shared among its units by capacity. `pooled_mw` shares a hydro plant's availability
      among its units in proportion to their medium-term commitments. `maintenance_mw` is the mean over the week's days
      within the month.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date]}
