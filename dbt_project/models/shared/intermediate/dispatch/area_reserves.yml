models:
  - name: area_reserves
    description: >-
      One row per area, interval and service that needs spinning reserve: how much (Anexo 5 §2). The whole system's is
      needed at the Market. Primary reserve is held by each unit, in `dispatch_limits`.
