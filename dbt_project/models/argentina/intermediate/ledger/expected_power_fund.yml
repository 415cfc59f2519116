models:
  - name: expected_power_fund
    description: >-
      One row per item of the Power Fund's formula (§2.5.3.6), with what the fund should take in from that item in the
      month. An outflow is negative. The check `fund_matches_its_formula` compares the total with the ledger. The
      formula assumes that a price which is worked out for the month recovers exactly its cost, so it counts that cost
      in place of the purchases at that price. It also assumes that the charges which contracts move between agents
      cancel out.
    data_tests:
      - unique_key:
          arguments: {columns: [item]}
