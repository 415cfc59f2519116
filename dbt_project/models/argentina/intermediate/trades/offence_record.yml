models:
  - name: offence_record
    description: >-
      One row per agent, day and kind of offence by demand (§3.2.3.4, Anexo 38 §2.6). It holds the offences that were
      already known, and adds the breaches of flexible demand that this month's meters show. The next month reads this
      table to find repeated offences and bars.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, date, kind]}
    columns:
      - name: agent
        data_type: varchar
        description: The code of the large user.
      - name: date
        data_type: date
        description: The day of the offence.
      - name: kind
        data_type: varchar
        description: >-
          `flexible_demand` is a day on which the user took more than its offer allowed. `one_hour`, `twenty_minutes`
          and `ten_minutes` are an interruptible user's failures to cut its demand within that time. `short_notice` is
          too little notice that the user will stop being interruptible.
        data_tests:
          - accepted_values:
              arguments: {values: [flexible_demand, one_hour, twenty_minutes, ten_minutes, short_notice]}
      - name: during_cuts
        data_type: boolean
        description: >-
          True where cuts of supply were programmed on that day. It is always false for a breach of flexible demand that
          was found from the meters.
      - name: barred_through
        data_type: date
        description: '{{ doc("argentina_barred_through") }}'
