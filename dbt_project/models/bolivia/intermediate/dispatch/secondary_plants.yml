models:
  - name: secondary_plants
    description: >-
      One of the tables that the dispatch reads, and empty. Regulation is not offered (ROME art. 19).
