models:
  - name: unit_earnings
    description: >-
      One row per unit, reserve service and item of pay or forfeit, with the article and the parameters that apply
      (§2.5.2.4). An item covers a spot interval, or a week or the month where `start` is empty. The table gathers
      `reserve_pay`, `reserve_forfeits`, `called_base_pay` and `spinning_top_ups`, before any pay passes to a buyer. A
      forfeit has a negative quantity. Surplus power is in `weekly_surplus` instead.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, start, detail]}
