models:
  - name: service_areas
    description: >-
      One row per node: the area whose SALMES it bears, which is empty for the Market's (§2.5.3.4.2).
