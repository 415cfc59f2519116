data_tests:
  - name: meters_are_complete
    description: >-
      Every meter has its readings so far. Where some lack, the amounts rest on estimates or on the programme, or are
      not known.
