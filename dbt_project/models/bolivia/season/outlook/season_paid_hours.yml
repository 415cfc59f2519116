models:
  - name: season_paid_hours
    description: >-
      One of the tables that the outlook reads, and empty. Capacity is paid by the month (ROME art. 68).
