models:
  - name: deficits
    description: >-
      One row per agent and interval in which its area is short of generation: that deficit, ENSGEN, less what firm
      exports give up (Anexo 38 §4.2, Anexo 30 §5.3.5). Those who share one deficit have the same `area`.
