models:
  - name: set_aside_energy
    description: >-
      One of the tables that the dispatch reads, and empty. All metered energy counts as it comes (ROME art. 50).
