models:
  - name: typical_demand
    description: >-
      One row per consumer, typical day and hour of the day, with the consumer's mean demand in this month (§2.5.2.2.2).
      A consumer here is any metered agent that is neither a generator nor a transmitter.
    config:
      tags: [programme]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, day_type, hour]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: day_type
        data_type: varchar
        description: '{{ doc("day_type") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [monday, tuesday, wednesday, thursday, friday, half_day, holiday]}
      - name: hour
        data_type: bigint
        description: '{{ doc("hour") }}'
      - name: mw
        data_type: decimal(38,12)
        description: >-
          The mean power that the consumer withdrew in that hour of those days, in MW. An interval of net injection
          counts as zero.
