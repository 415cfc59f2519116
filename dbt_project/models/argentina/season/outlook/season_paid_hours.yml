models:
  - name: season_paid_hours
    description: >-
      One row per month of the year ahead and hour of its typical week in which power is paid (§2.5.2.2). The hours come
      from the input table `paid_hours` if it is given. Otherwise a month keeps the hours that an earlier season fixed
      for it in November. Any other month's hours are chosen from the forecast demand.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [month, day_type, hour]}
    columns:
      - name: month
        data_type: date
        description: '{{ doc("month") }}'
      - name: day_type
        data_type: varchar
        description: '{{ doc("day_type") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [monday, tuesday, wednesday, thursday, friday, half_day, holiday]}
      - name: hour
        data_type: integer
        description: '{{ doc("hour") }}'
      - name: reason
        data_type: varchar
        description: >-
          Why power is paid in the hour. `given` means that `paid_hours` lists it. `demand` means that it is among the
          week's hours of highest demand. `ramp` means that demand rises steeply in it, so it takes the place of one of
          those hours.
        data_tests:
          - accepted_values:
              arguments: {values: [given, demand, ramp]}
