models:
  - name: energy
    description: >-
      One row per metered party and interval: its net energy, positive into the grid, and the worst quality of the
      readings beneath it (in place of Anexo 24). What lies behind a distributor's meters is taken off them (later
      §4.10).
