models:
  - name: season_paid_hours
    description: >-
      One row per month ahead and paid hour of its typical week: as given, else as fixed last November, else from the
      forecast (§2.5.2.2).
