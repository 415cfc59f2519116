models:
  - name: season_assignments
    description: >-
      One row per unit, week of the year ahead and reserve that the predispatch of the mean year assigns to it (Anexo 37
      §8.2). Months take their reserves from these rows, unless their own inputs give them.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, week_start, service]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: service
        data_type: varchar
        description: >-
          The reserve: `medium_term` (the power that a mean year needs from the unit), `spinning` (its spinning reserve
          in that year) or `planned_cold` (its cold reserve on working days).
        data_tests:
          - accepted_values:
              arguments: {values: [medium_term, spinning, planned_cold]}
      - name: mw
        data_type: decimal(24,6)
        description: The power that is assigned, in MW. It is no more than the unit offered for that week.
      - name: offered_mw
        data_type: decimal(24,6)
        description: >-
          For a hydro unit's medium-term reserve, all the power that the unit offered, in MW. The unit must keep that
          much available (Anexo 39 §5.1). It is empty in other rows.
