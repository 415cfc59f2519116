models:
  - name: called_power
    description: >-
      One row per unit and interval in which the operator called its short-term reserve (Anexo 36 §5.3). `mw` is the
      power that was called and `delivered_mw` the power that the unit delivered, each as a mean over the whole
      interval. For example, a call of 40 MW for a quarter of the interval counts as 10 MW. Calls of reliability reserve
      are left out.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
