models:
  - name: costs
    description: >-
      One row per thermal unit, day and block of hours: its mean CV at full load, by which it is dispatched (ROME art.
      45).
