models:
  - name: power_evaluations
    description: >-
      One row per thermal unit, month and way of judging its power: this `month` by its own DRP and, for a quarter's
      true-up, each of its months as `provisional` and by the `quarter`'s DRP (Res. 31/2020, Anexo I §2).
