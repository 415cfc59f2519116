models:
  - name: peak_hours
    description: >-
      One row per hour that is among the month's hours of highest thermal generation (HMRT), under `ar-2020` (Res.
      31/2020, Anexo I §3). Hours are ranked by the metered energy of all thermal units except nuclear ones, and the
      earlier hour wins a tie. Where the input table `peak_hours` is given, its hours are used instead.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
    columns:
      - name: start
        data_type: timestamp
        description: The start of the hour, in the market's local time.
      - name: tier
        data_type: integer
        description: >-
          `1` for the highest hours (HMRT-1), and `2` for the next highest (HMRT-2). Each tier has as many hours as the
          parameter `peak_hours_per_tier`.
        data_tests:
          - accepted_values:
              arguments: {values: [1, 2], quote: false}
      - name: thermal_mwh
        data_type: decimal(24,6)
        description: >-
          The net thermal generation by which the hour was ranked, in MWh. It is empty where the hours are given.
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is empty where the hours were ranked from the meters.
      - name: line
        data_type: integer
        description: >-
          {{ doc("line") }} It is empty where `file` is empty.
