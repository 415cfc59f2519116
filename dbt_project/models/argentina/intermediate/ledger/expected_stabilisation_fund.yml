models:
  - name: expected_stabilisation_fund
    description: >-
      One row per item of the Stabilisation Fund's formula (§2.4.5), with what the fund should take in from that item in
      the month. An outflow is negative. The check `fund_matches_its_formula` compares the total with the ledger, so the
      amounts are worked out again from the meters. Contracts, their deviations and their transport together come to the
      value of the energy at its nodes. So the formula starts from that value, and adds only the energy that is traded
      at another price.
    data_tests:
      - unique_key:
          arguments: {columns: [item]}
