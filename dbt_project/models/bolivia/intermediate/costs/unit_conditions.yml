models:
  - name: unit_conditions
    description: >-
      One row per thermal unit and hour: its capacity and heat rates at that temperature, and CV at full load (ROME
      arts. 24, 25, 27). With no temperature, as in a season, it has the mean of its ratings'.
