models:
  - name: sellable_power
    description: >-
      One row per unit, in a market with contracts, with what may be sold from the unit by contract (§4.6.4). `mw` is
      the most power, and `mean_mw` the most energy as a mean power. Both are the unit's capacity, with two exceptions.
      A hydro unit's energy is its firm energy: that of the twelve months from this one under the 1999 text, and that of
      this month under the later text. It is empty where no firm energy is given. Under the later text, a unit with a
      firm power may sell that power or its `mean_mw`, whichever is larger, up to its capacity.
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
