models:
  - name: contingent_bids
    description: >-
      One row per valid offer of contingent reserve and week, with its unit's power after maintenance (Anexo 21 §3).
