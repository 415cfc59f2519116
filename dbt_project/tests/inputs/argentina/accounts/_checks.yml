data_tests:
  - name: account_notices
    description: >-
      Notes a fallback in the market's accounts: VALSEME worked out from an incomplete week (§2.4.7.3.1), or the
      operator's budget shared by this month's energy for lack of other data (§2.9; later §4.12.4.3). Also notes a
      `transfer_months` below 12 (Anexo 30 §8.3.3.3).

  - name: additional_energy
    description: >-
      Refuses a month in which an interval lacks a price of additional energy that some buyer needs (§2.4.7.3). Also
      refuses a `transport_income` that does not cover every day (§2.4.7.1).

  - name: operator_amounts
    description: >-
      Where the operator's budget is shared by money, notes contracts with no price, which count at the Market's price,
      and a `traded_mwh` that is not used (later §4.12.4.3).

  - name: operator_volumes
    description: >-
      Notes agents that pay no share of the operator's budget, because `agent_months` gives last month's volume for
      other agents but not for them (§2.9).
