models:
  - name: predispatch_hydro
    description: >-
      One row per unit with a reservoir and month ahead: a week's energy from its river, at the median from typical
      volumes (Anexo 37 §7), and in the year of least hydro generation from the forecast ones (Anexo 21 §4.4).
