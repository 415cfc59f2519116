models:
  - name: contract_intervals
    description: >-
      One row per contract and spot interval in which it holds, and for a reserve contract one row per unit. It brings
      together the contract's parties and their nodes, its value, its clauses and prices, and whether it is called in
      the interval (§4.5). `direction` is `import` or `export` where one party is a foreign agent.
    data_tests:
      - unique_key:
          arguments: {columns: [contract, unit, start]}
