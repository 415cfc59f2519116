models:
  - name: water_bands
    description: >-
      One row per band of energy declared in `water_offers` or `pumping_offers` that reaches into a dispatched month
      (Anexo 22 §3.4 to §3.6). `mwh` is the band's energy within the month, limited to the water that the reservoir can
      offer. `value` is the declared value, limited to the highest value allowed. A pumping band counts only if its unit
      also declares water values.
    data_tests:
      - unique_key:
          arguments: {columns: [file, line]}
