models:
  - name: unit_schedules
    description: >-
      One row per thermal or hydro unit and interval: its scheduled and operated power, and what bounds its reserves
      (Anexo 23 §3.1, §5.3; Anexo 36 §5.1, §6.2.3; Anexo 15 §3). The schedule is the operator's order, else our
      dispatch, else the meter. Neither the order nor the meter counts what a call added or started.
