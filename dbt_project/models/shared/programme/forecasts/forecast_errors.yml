models:
  - name: forecast_errors
    description: >-
      At most one row: how well typical days forecast the market's hourly demand in the latest month on record
      (§3.1.2). That month is forecast from the typical days of the month on record before it. If there is none, each
      of its days is forecast from its other days of that type, which leaves out the change from month to month.
    config:
      contract: {enforced: true}
    data_tests:
      - at_most_one_row
    columns:
      - name: month
        data_type: date
        description: The month that was forecast.
      - name: method
        data_type: varchar
        description: What it was forecast from, which is `month_before` or `other_days`.
      - name: mean_error
        data_type: decimal(24,6)
        description: The sum of the absolute hourly errors, as a share of demand.
      - name: bias
        data_type: decimal(24,6)
        description: The forecast less the demand, as a share of demand.
      - name: largest_error_mw
        data_type: decimal(24,6)
        description: The largest error in an hour, in MW.
