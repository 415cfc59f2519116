models:
  - name: demand_errors
    description: >-
      One row per date with an issued programme: how far the consumers' programmed demand was from their metered
      demand (§3.1.1, §3.2.1). Only measured intervals count.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [date]}
    columns:
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: programmed_mwh
        data_type: decimal(24,6)
        description: The programmed demand, in MWh.
      - name: metered_mwh
        data_type: decimal(24,6)
        description: The metered demand, in MWh.
      - name: mean_error
        data_type: decimal(24,6)
        description: The sum of the intervals' absolute errors, as a share of the metered demand.
