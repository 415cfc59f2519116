models:
  - name: known_unit_offences
    description: >-
      One row per unit, reserve service and day of an offence that is known before this month's reserves are assigned.
      The offences are failed calls, the rows of `unit_offences`, and those on record from earlier months.
      `barred_through` is the last day of any bar, and `bars_all` says that the bar covers every short-term service
      (Anexo 23 §12; Anexo 36 §5.1; later Anexo 36 §5.1.1, §5.2.2). Weekly breaches of this month are found later, in
      `reserve_breaches`.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, date]}
