models:
  - name: spot_trade_limits
    description: >-
      One row per spot import or export, by our dispatch: an export stays within spill and idle dear thermal power, and
      an import comes with no spill or full link out of its area (Anexo 30 §6.3.3).
