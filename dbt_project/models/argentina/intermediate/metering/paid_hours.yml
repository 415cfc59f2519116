models:
  - name: paid_hours
    description: >-
      One row per hour of the typical week in which power is paid (§2.5.2.2.3). The hours in which demand rises steeply
      are chosen first, and then the hours of highest demand, until there are as many as the parameter
      `paid_hours_per_week`. Where the input table `paid_hours` is given, its hours are used instead.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [day_type, hour]}
    columns:
      - name: day_type
        data_type: varchar
        description: '{{ doc("day_type") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [monday, tuesday, wednesday, thursday, friday, half_day, holiday]}
      - name: hour
        data_type: bigint
        description: '{{ doc("hour") }}'
      - name: reason
        data_type: varchar
        description: >-
          Why the hour is paid: `demand` if it is among the week's hours of highest demand, `ramp` if it is paid only
          because demand rises steeply, or `given` if it comes from the input table.
        data_tests:
          - accepted_values:
              arguments: {values: [demand, ramp, given]}
