models:
  - name: seller_allowances
    description: >-
      One row per agent, in a market with contracts, with the most that the agent may sell (§4.6.4.2, §4.6.4.3). A
      trader holds the shares of units that it trades, and each owner holds the rest. `mw` is the power of an agent's
      holdings, less what a self-generator must keep for its own demand. `mean_mw` is their energy as a mean power. It
      is empty if the firm energy of any of the agent's hydro units is not known.
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
