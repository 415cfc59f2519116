models:
  - name: reserve_bars
    description: >-
      One row per unit, service and day on which an offence bars it. Secondary regulation is suspended for the whole
      plant (Anexo 23 §12; Anexo 36 §5.1).
