models:
  - name: system_load
    description: >-
      One row per interval: what all consumers take (ROME art. 1).
