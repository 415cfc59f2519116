models:
  - name: concealed_outages
    description: >-
      One row per outage that the operator found and that the generator had not declared (Anexo 39 §2). The outage is
      dated back from the finding to the last time that the unit gave more power, by at most the parameter
      `concealed_outage_days`. That time is `last_proven` where given, and otherwise comes from this month's meters. An
      outage found after this month has a row only if `last_proven` is given.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, found_at]}
