models:
  - name: store_draws
    description: >-
      One row per store and dispatched unit that draws on it (Anexo 22 §2, §3.6; §3.2.4.3). `rate` is how much of the
      store one MWh uses, in the store's own unit. If `source` names a fuel or a band of water, only the energy from
      that source counts. A pump has a negative rate on the reservoir that it fills, and a positive rate on the
      reservoir below.
    data_tests:
      - unique_key:
          arguments: {columns: [store, unit]}
