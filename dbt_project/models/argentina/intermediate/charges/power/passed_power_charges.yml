models:
  - name: passed_power_charges
    description: >-
      One row per supply contract, party and charge that passes from its buyer to its seller: dispatched power for its
      curve in the paid hours, and the agreed parts of the other two for the days that they hold (§4.11, §4.13.1).
