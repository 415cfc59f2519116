models:
  - name: season_paid_hours
    description: >-
      One row per month and hour of its typical week in which power is paid. In Bolivia that means no rows, because
      capacity is paid by the month (ROME art. 68). The table exists because the shared models of a season read it.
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
      - name: hour
        data_type: integer
        description: '{{ doc("hour") }}'
      - name: reason
        data_type: varchar
        description: Why power is paid in the hour. Bolivia has no such hours, and so no codes.
