models:
  - name: forced_outages
    description: >-
      One row per link or line and forced outage that began in this month or earlier (Anexo 26 §1.2). Input rows that
      touch or overlap are merged into one outage, even across the start of the month and when the limit changes between
      them.
    data_tests:
      - unique_key:
          arguments: {columns: [link, valid_from]}
