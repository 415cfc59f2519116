models:
  - name: predispatch_demand
    description: >-
      One row per area, month ahead, typical day and hour: demand less firm imports (Anexo 37 §3). The dry year adds
      backed trade, and at the Market the regulating and operating reserves (Anexo 21 §4.2). What an area imports beyond
      its demand is in `predispatch_units`.
