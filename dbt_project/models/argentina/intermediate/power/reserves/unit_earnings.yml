models:
  - name: unit_earnings
    description: >-
      One row per unit, service and interval, week or month: all that its reserves earn or forfeit, but for surplus
      power, with the article of each (§2.5.2.4).
