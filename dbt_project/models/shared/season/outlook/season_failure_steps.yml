models:
  - name: season_failure_steps
    description: >-
      One row per failure machine, which is one of four steps of unserved demand (Anexo 5 §4). It gives the share of
      demand that the step can take, and its cost in currency per MWh at the season's exchange rate.
    data_tests:
      - unique_key:
          arguments: {columns: [step]}
