models:
  - name: reservoir_inflows
    description: >-
      One row per reservoir and interval: its own inflow, and what was still on its way from upstream as the month began
      (Anexo 22 §2). A reservoir that `inflows` does not list has none of its own.
