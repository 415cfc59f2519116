models:
  - name: dry_hours
    description: >-
      One row per hour ahead from May to October, with the system's demand (ROME art. 56).
