models:
  - name: season_load_curve
    description: >-
      One row per level of the forecast demand from May to October, to the MW: how long it lasts (ROME art. 57).
