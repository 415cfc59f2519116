models:
  - name: called_runs
    description: >-
      One row per run of a unit that was started to answer a call of its short-term reserve (Anexo 36 §5.3). A run is an
      unbroken series of intervals in which the unit generates. A unit starts before its power is due, so a run belongs
      to a call if it overlaps the call and begins no earlier than an hour before the call's clock hour. For four-hour
      reserve, that lead time is the parameter `four_hour_minutes`. The row ends with the run, or with the day on which
      the call ends if that is sooner.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, valid_from]}
