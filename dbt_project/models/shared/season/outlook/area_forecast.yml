models:
  - name: area_forecast
    description: >-
      One row per area and hour of the year ahead (§2.2; Anexo 37 §3). It gives the area's forecast demand with losses,
      and its firm imports and exports under contracts, in MW. `backed_mw` is the part of that trade for which the
      market provides backup.
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
