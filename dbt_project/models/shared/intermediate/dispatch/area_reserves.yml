models:
  - name: area_reserves
    description: >-
      One row per area, spot interval and service for which the dispatch must hold spinning reserve, with the MW needed
      (Anexo 5 §2). The service is `regulation` (secondary frequency regulation) or `operating`. A requirement for the
      whole system is placed in the Market's area. Primary regulation is not here, because each unit holds its own in
      `dispatch_limits`.
    data_tests:
      - unique_key:
          arguments: {columns: [area, start, service]}
