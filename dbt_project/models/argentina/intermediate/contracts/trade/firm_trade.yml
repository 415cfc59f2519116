models:
  - name: firm_trade
    description: >-
      One row per firm import or export: its contracted power in the month, and the part that the market's reserves back
      (Anexo 30 §5.3, Anexo 38 §3.1).
