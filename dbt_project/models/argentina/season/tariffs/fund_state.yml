models:
  - name: fund_state
    description: >-
      One row: the Stabilisation Fund with APTOTPL against APMAX, its state, and the exceedance that this selects
      (§2.4.5, §2.4.6).
