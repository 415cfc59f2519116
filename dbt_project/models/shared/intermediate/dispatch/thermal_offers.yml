models:
  - name: thermal_offers
    description: >-
      One row per thermal unit, day, time band, block of power and fuel, with the cost at the unit's node (CVPD, Anexo 5
      §5.1; §3.2.4.3). A unit's fuels may be declared in different blocks, so the blocks here are cut at the edges of
      all of them. Block 0 has no width, and gives the cost of running at the technical minimum. `is_cheapest` marks the
      cheapest fuel of each block.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, date, band, block, fuel]}
