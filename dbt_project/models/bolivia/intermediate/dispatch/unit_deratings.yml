models:
  - name: unit_deratings
    description: >-
      One row per unit and interval: its capacity at the hour's temperature, and the room that it keeps for spinning
      reserve, as a part of its output (ROME arts. 19, 24).
