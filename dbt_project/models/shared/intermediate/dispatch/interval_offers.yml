models:
  - name: interval_offers
    description: >-
      One row per dispatched unit, spot interval and source, for every offer that is not priced by a fuel. These are the
      water and pumping values (Anexo 22 §3.5, §3.6), and the prices of imports, exports and flexible demand (§3.2.2).
      `source` is the name of a declared band of water, `water` for the water beyond those bands, or `price`. Water with
      no stated value costs nothing. The bid of a pump or an export is capped just below the first failure cost, so that
      demand is never cut to serve it.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, source]}
