models:
  - name: typical_week
    description: >-
      One row per hour of the market's typical week, from the latest record of this calendar month, else from the month
      itself: its consumers' demand, and whether that rises steeply from the hour before (§2.5.2.2.3).
