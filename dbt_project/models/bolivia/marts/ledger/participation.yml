models:
  - name: participation
    description: >-
      One row per agent that has a ledger line with the spot market. It gives the agent's net balance and, for a
      creditor, its participation factor, which is its share of every debtor's payment (ROME art. 82). The Committee's
      fee is not included.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: balance
        data_type: decimal(24,2)
        description: >-
          The sum of the agent's lines with the spot market, in currency. It is positive for a creditor, and negative
          for a debtor.
      - name: factor
        data_type: decimal(24,12)
        description: >-
          The creditor's balance divided by the sum of all creditors' balances, as a share from 0 to 1. It is empty for
          an agent that is not a creditor.
