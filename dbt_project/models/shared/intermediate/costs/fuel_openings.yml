models:
  - name: fuel_openings
    description: >-
      One row per plant and fuel that is held in stock: what there is as the month opens, by that day's count or else as
      the month before left it (§3.2.4.3).
