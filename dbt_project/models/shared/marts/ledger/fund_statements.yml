models:
  - name: fund_statements
    description: >-
      One row per fund or account that has an opening balance or a ledger line in the month (§2.4.5). It gives the
      balances and the money that came in and went out. Each ledger line counts separately, so an account that only
      passes money on shows both an inflow and an outflow. The opening balance comes from `opening_balances`, or else
      from the month before. With neither, both balances are empty.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [fund]}
    columns:
      - name: fund
        data_type: varchar
        description: '{{ doc("fund") }}'
      - name: opening_balance
        data_type: decimal(24,2)
        description: '{{ doc("opening_balance") }}'
      - name: inflow
        data_type: decimal(24,2)
        description: '{{ doc("inflow") }}'
      - name: outflow
        data_type: decimal(24,2)
        description: '{{ doc("outflow") }}'
      - name: closing_balance
        data_type: decimal(24,2)
        description: '{{ doc("closing_balance") }}'
