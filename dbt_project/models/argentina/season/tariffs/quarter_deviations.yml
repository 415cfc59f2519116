models:
  - name: quarter_deviations
    description: >-
      One row per distributor that has one: APTRIPL, from the months four to two before the quarter, with any that the
      season before could not price (§2.4.4).
