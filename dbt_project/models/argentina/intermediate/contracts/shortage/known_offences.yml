models:
  - name: known_offences
    description: >-
      One row per agent, day and kind of offence that is given in `offences` or is on record from an earlier month. An
      offence is a breach of flexible demand (§3.2.3.4) or a default of an interruptible user (Anexo 38 §2.6). The row
      says whether the offence repeats a recent one, the factor that multiplies its cost, and the last day of any bar.
      Breaches that this month's meters show are added later, in `offence_record`.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, date, kind]}
