models:
  - name: invoices
    description: >-
      One row per debtor and creditor, with what the one owes the other (ROME arts. 82, 85). Each debtor's balance in
      the spot market is shared among all creditors in proportion to their balances, in whole cents. Each agent also
      owes its fee to the Committee. An account of the workspace's own rules is a creditor or a debtor like any other.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [debtor, creditor]}
    columns:
      - name: debtor
        data_type: varchar
        description: The code of the agent that pays.
      - name: creditor
        data_type: varchar
        description: The code of the agent that is paid, or `COMMITTEE` for the Committee's fee.
      - name: amount
        data_type: decimal(24,2)
        description: What the debtor owes the creditor, in currency. It is positive.
      - name: due
        data_type: date
        description: >-
          The day on which payment is due. It is the day of the next month that the parameter `payment_day` gives, or
          the first working day after it.
