models:
  - name: season_reservoirs
    description: >-
      One row per reservoir: the volumes that are optimised, above its minimum. Only a seasonal one keeps water from
      week to week (§2.3; Anexo 22 §4). It opens as given, else as the last month on record left it.
