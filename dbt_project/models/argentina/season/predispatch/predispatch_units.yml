models:
  - name: predispatch_units
    description: >-
      One row per offer, month of the year ahead and time band, with the supply that the predispatch can use (Anexo 37
      §4, §5, §7). A thermal or hydro unit offers its mean offered power less primary regulation. A thermal unit's offer
      leaves out the power that it is forced to generate, and costs what its cheapest fuel costs at the Market. `unit`
      is empty for output that earns no reserve: forced output, units that are neither thermal nor hydro, and imports
      beyond their area's demand. There are no rows unless `availability_offers` is given.
    data_tests:
      - unique_key:
          arguments: {columns: [offer, month, band]}
