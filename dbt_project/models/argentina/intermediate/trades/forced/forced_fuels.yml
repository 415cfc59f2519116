models:
  - name: forced_fuels
    description: >-
      One row per forced unit, interval and fuel that it burned: that part of its forced energy, and its cost (Anexo 14
      §7). A given cost comes first, then `fuel_use`, then the fuels of our dispatch if it runs the unit at that power,
      and last those that the quotas and stocks leave.
