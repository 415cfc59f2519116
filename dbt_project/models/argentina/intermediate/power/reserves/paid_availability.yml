models:
  - name: paid_availability
    description: >-
      One row per thermal or hydro unit and paid interval, where the month has reserves (Anexo 39 §2, §3; Anexo 21
      §3.2). `available_mw` is the unit's power after all outages, declared or concealed. `own_mw` is the same without
      the outages caused by low water or by external causes, and breaches are judged by it (Anexo 39 §3, §5.1).
      `maintenance_mw` is the power lost to maintenance.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
