models:
  - name: power_accounts
    description: >-
      One row per part of the Power Fund, with its balances and the month's movements (§2.5.3.2.4, §2.5.3.3.4,
      §2.5.3.6). Each of the two accounts takes in its charge as it stands before contracts move any of it, and pays out
      the cost that the charge recovers. The third part is the rest of the Fund.
    config:
      contract: {enforced: true}
      # The two accounts follow the built-in charges. What a workspace's own rule changes falls on the rest of the Fund.
      meta: {of_built_in_ledger: true}
    data_tests:
      - unique_key:
          arguments: {columns: [fund]}
    columns:
      - name: fund
        data_type: varchar
        description: >-
          `DISPATCHED_POWER_ACCOUNT` (CUENDESP), `RESERVE_ACCOUNT` (CUENRES), or `POWER_FUND_REST` (FONPOT), which is
          the Power Fund less those two accounts.
        data_tests:
          - accepted_values:
              arguments: {values: [DISPATCHED_POWER_ACCOUNT, RESERVE_ACCOUNT, POWER_FUND_REST]}
      - name: opening_balance
        data_type: decimal(24,2)
        description: >-
          {{ doc("opening_balance") }} That of `POWER_FUND_REST` needs the balances of the whole Fund and of both
          accounts.
      - name: inflow
        data_type: decimal(24,2)
        description: '{{ doc("inflow") }}'
      - name: outflow
        data_type: decimal(24,2)
        description: '{{ doc("outflow") }}'
      - name: closing_balance
        data_type: decimal(24,2)
        description: '{{ doc("closing_balance") }}'
