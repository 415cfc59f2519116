models:
  - name: interruptible_days
    description: >-
      One row per interruptible large user and day on which it is qualified. It holds the MW that the user can give as
      each short-term reserve, where a slower reserve includes the faster ones (Anexo 36 §4.2). A default on a response
      of ten or twenty minutes bars the user from that response, and a default on the response of one hour bars it from
      all (Anexo 38 §2.6).
    data_tests:
      - unique_key:
          arguments: {columns: [agent, date]}
