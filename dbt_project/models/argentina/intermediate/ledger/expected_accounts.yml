models:
  - name: expected_accounts
    description: >-
      One row per fund or account other than the Stabilisation Fund and the Power Fund, with what it should take in
      during the month. An outflow is negative. The check `fund_matches_its_formula` compares each amount with the
      ledger. The amounts are the margin on spot imports (Anexo 30), the weekly energy differences (§2.4.7), the income
      and charges of transport, the charges for reactive power, the operator's budget (§2.9) and the repayments of
      loans. The accounts of forced generation and of interconnections only pass money on, so they have no row.
    data_tests:
      - unique_key:
          arguments: {columns: [fund]}
