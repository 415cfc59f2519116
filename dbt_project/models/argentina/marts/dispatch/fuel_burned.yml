models:
  - name: fuel_burned
    description: >-
      One row per thermal unit, interval and fuel that the dispatch burns: its energy, and its quantity at the unit's
      heat rate (§3.2.4.3).
