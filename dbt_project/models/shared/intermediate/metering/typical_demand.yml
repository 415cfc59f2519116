models:
  - name: typical_demand
    description: >-
      One row per consumer, typical day and hour: its mean demand in this month (§2.5.2.2.2).
