models:
  - name: fuel_months
    description: >-
      One row per day: the month whose reference prices apply, which is the one that holds four days of its week (Anexo
      13 §5.1), and the days whose quotes give them (§5.2.4).
