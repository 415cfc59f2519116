models:
  - name: unit_hours
    description: >-
      One row per thermal unit and interval: its metered energy and CV at that load, and the part that is forced: what a
      restriction adds to the dispatch without it, or all that cold reserve generates (ROME arts. 1, 50, 62).
