models:
  - name: operator_shares
    description: >-
      One row per agent: its share of the operator's budget. The 1999 text shares it by volume in the month before, for
      which this month's stands if none is on record or given (§2.9). The later text shares it by this month's money
      (later §4.12.4.3).
