models:
  - name: distributor_contract_lengths
    description: >-
      One row per contract that a distributor holds in the month, with the contract's length in months (§4.5.2.3). A
      file in a month's own folder may show only that month of a longer contract. Such a contract is left out, unless
      its dates reach outside the month.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, contract]}
