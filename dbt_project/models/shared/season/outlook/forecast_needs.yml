models:
  - name: forecast_needs
    description: >-
      One row per hour ahead: the system's demand, and the short-term reserves that it will need (§2.4.1, §2.5.3.3.1).
