models:
  - name: hydro_figures
    description: >-
      One row per reservoir: its plant's power, ECONF and days of storage, the inflow that reaches it, and the system's
      peak and yearly demand (Anexo 22 §1).
