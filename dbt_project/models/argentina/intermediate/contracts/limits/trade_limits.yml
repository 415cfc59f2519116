models:
  - name: trade_limits
    description: >-
      One row per import, export or border and requirement: what was stated, what crossed, and the capacity held for it
      (Anexo 30 §4.1.1, §5.1.4, §7.1, §8.3.6.2; Anexo 38 §3.1).
