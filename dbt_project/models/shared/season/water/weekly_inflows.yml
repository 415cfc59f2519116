models:
  - name: weekly_inflows
    description: >-
      One row per reservoir, year of inflows and week: its own inflow. A small plant that stores little has its mean
      year, unless its water goes on to one that has a series (Anexo 22 §4).
