models:
  - name: forecast_losses
    description: >-
      At most one row: the losses that are added to the forecast demand, as a share of it (§3.1.2). They are the
      parameter `forecast_losses_share`, or else those of the two latest months on record. With neither, the share is
      null.
    data_tests:
      - at_most_one_row
