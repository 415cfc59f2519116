models:
  - name: forced_shares
    description: >-
      One row per restriction, unit, item and agent that asked for it: its share of the month's cost (§2.6, Anexo 14
      §3.4, §3.5.3, §4.3). For transmission that goes by its transport charges, and else by what it consumed.
