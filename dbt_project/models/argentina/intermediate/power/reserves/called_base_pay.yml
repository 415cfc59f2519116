models:
  - name: called_base_pay
    description: >-
      One row per unit and paid interval of a day on which its short-term reserve was called, under the later Anexo 36
      (§6.3.3 to §6.3.6). `quantity` is the highest power that the unit delivered on a call that day, less its
      medium-term reserve, times the interval's hours. That power has no other base pay, so it earns the price of power
      ($PPAD).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
