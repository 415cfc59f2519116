models:
  - name: set_aside_energy
    description: >-
      One row per border with spot trade, or company that is not an agent, and spot interval. It holds the metered
      energy that is taken out before the dispatch works out demand, with injection positive. Spot imports and exports
      are taken out because the dispatch decides them again (§3.2.2). A non-agent's demand is taken out because it must
      not move the price (§3.9).
    data_tests:
      - unique_key:
          arguments: {columns: [party, start]}
