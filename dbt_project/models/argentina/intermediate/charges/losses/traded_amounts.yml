models:
  - name: traded_amounts
    description: >-
      One row per agent: the money of all that it bought plus all that it sold in the month, in energy and power,
      contracts included (later §4.12.4.3). A contract with neither an energy price nor a fee counts at the Market's
      price.
