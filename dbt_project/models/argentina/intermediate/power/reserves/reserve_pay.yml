models:
  - name: reserve_pay
    description: >-
      One row per unit, reserve service, spot interval and source of the reserve, where that reserve is paid. It holds
      the reserve in MW times hours, its price at the Market, and the adaptation factor that takes the price to the
      unit's node (§2.5.2.4; Anexo 36 §6.4, §6.5). The later Anexo 36 pays operating, ten-minute and cold reserve in
      every hour, and applies no adaptation factor to short-term reserves. It pays regulation only under Anexo 23, and
      so not here (later Anexo 36 §6.3).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, start, detail]}
