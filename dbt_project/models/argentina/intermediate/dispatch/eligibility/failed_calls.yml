models:
  - name: failed_calls
    description: >-
      One row per call on a unit's reserve that the unit did not meet in full, up to the end of the month (Anexo 36
      §5.3; later Anexo 36 §5.1.1, §5.2.2). `unmet_share` is the part of the called power that was not delivered.
      `is_grave` says whether the failure counts towards excluding the unit. Under the 1999 text every failure does.
      Under the later text a failure is grave if too little was delivered, or for reliability reserve if users were
      interrupted or reserve was short during it.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, valid_from]}
