models:
  - name: forecast_energy
    description: >-
      One row per consumer and month of the year ahead, with its forecast demand (§2.1). The figure comes from
      `demand_outlook`. Where none is given, it is the demand of the same month a year before, raised by the parameter
      `demand_growth`. If that month is not on record, the month two years before is raised twice.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, month]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: month
        data_type: date
        description: '{{ doc("month") }}'
      - name: mwh
        data_type: decimal(24,6)
        description: >-
          The energy that the consumer is expected to withdraw in the month, in MWh. It is empty where none is given and
          none is on record.
      - name: origin
        data_type: varchar
        description: >-
          Where the figure came from: `given` for the input table `demand_outlook`, and otherwise `record`, for the
          months that were settled earlier.
        data_tests:
          - accepted_values:
              arguments: {values: [given, record]}
