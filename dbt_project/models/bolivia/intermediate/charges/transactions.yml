models:
  - name: transactions
    description: >-
      One row per agent, with the value of its transactions, by which the Committee's fee is shared (ROME art. 84).
      Energy, firm capacity and peak demand count at the basic prices, whether or not they are contracted. Cold reserve
      counts at its own price, and a transmitter's income at its amount. `supply_amount` is the part for generated
      energy and firm capacity, on which the cap on the budget is based (art. 3). There are no rows unless the parameter
      `committee_budget` is set.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
