models:
  - name: primary_pay
    description: >-
      One row per unit, spot interval and area for which the unit gives primary regulation. `to_area` is empty for its
      own area. The row holds the unit's assigned reserve, its obligation and the price (PRP) at which the difference is
      settled (Anexo 23 §9.1.3). There is no row while the zone that is served has programmed cuts, nor for a unit that
      Res. 31/2020 pays.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, to_area]}
