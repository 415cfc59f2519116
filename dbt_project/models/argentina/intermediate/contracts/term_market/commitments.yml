models:
  - name: commitments
    description: >-
      One row per agent and spot interval in which it has a contract (§4.9, §4.10, §4.13.3.1). What the agent bought
      serves its own demand first (`covered_mwh`, PDEMCONT), and then its sales. Its generation serves the sales that
      remain (`delivered_mwh`, PGCONT). `shortfall_mwh` is what it still lacks for its sales, and `surplus_mwh` is what
      it bought and did not need. The spot market settles both.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
