models:
  - name: hydro_classes
    description: >-
      One row per reservoir: every one that stores is optimised, on its own series (ROME art. 32).
