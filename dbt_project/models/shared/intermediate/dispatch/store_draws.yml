models:
  - name: store_draws
    description: >-
      One row per store and unit that draws on it: how much each MWh takes, from any source or from the one named. Pumps
      fill their reservoir from the one below it (Anexo 22 §2, §3.6; §3.2.4.3).
