models:
  - name: firm_demand
    description: >-
      One row per month in `capacity_months` and area that has a consumer, with the demand that firm capacity must cover
      (ROME arts. 58, 62). `mw` is the consumers' peak, raised by the parameter `peak_losses_share`. `interruptible_mw`
      is the demand that needs no cold reserve.
    data_tests:
      - unique_key:
          arguments: {columns: [month, area]}
