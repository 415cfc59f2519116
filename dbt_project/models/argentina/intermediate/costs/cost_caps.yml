models:
  - name: cost_caps
    description: >-
      One row per thermal unit, fuel, day and band: the Valor Máximo Reconocido (Anexo 13 §3). A steam or combined cycle
      unit adds, at the peak, one start spread over the week's working peak hours.
