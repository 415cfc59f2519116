models:
  - name: reserve_earnings
    description: >-
      One row per agent and item of a unit's reserve pay: its owner's part, or a buyer's. A consumer takes its part as a
      credit on its charges (§2.5.2.4; Anexo 39 §4, §7).
