models:
  - name: consumption
    description: >-
      One row per metered agent, node and interval: what it took there (ROME art. 72).
