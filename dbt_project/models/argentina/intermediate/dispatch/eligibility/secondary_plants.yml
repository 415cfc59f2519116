models:
  - name: secondary_plants
    description: >-
      One row per plant and day on which it may give secondary regulation: its offer within the maximum, and its ramp,
      which is null if it has no limit (Anexo 23 §6.1, §12.2).
