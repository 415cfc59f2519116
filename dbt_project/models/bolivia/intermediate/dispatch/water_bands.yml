models:
  - name: water_bands
    description: >-
      One of the tables that the dispatch reads, and empty. Water is valued by the Committee alone (ROME art. 63).
