models:
  - name: unit_power
    description: >-
      One row per unit that is paid for power: its DRP, kFM, use factor, DIGO and prices (Res. 31/2020, Anexos II §5,
      III §3, IV §2).
