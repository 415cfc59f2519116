models:
  - name: invoices
    description: >-
      One row per debtor and creditor: the debt by that creditor's factor, and each agent's fee to the Committee. They
      are due on the payment day of the next month, or the first working day after it (ROME arts. 82, 85).
