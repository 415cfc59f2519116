models:
  - name: season_balances
    description: >-
      One row per fund or account with a known balance one month before the quarter starts (§2.4.5). The balance comes
      from `opening_balances` for the month before the quarter, or else from the close of the second month before it.
    data_tests:
      - unique_key:
          arguments: {columns: [fund]}
