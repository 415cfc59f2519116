models:
  - name: season_reservoirs
    description: >-
      One row per reservoir, with the volumes that the water valuation uses, in hm³ above the reservoir's minimum (§2.3;
      Anexo 22 §4). Only a seasonal reservoir keeps water from week to week, so any other has volumes of 0. The opening
      volume comes from `reservoir_levels`, or else from the last month on record. `final_value` is the value of one hm³
      left at the end of the horizon, counting every plant that the water would pass through.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir]}
