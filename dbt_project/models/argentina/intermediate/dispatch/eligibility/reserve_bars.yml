models:
  - name: reserve_bars
    description: >-
      One row per unit, reserve service and day on which an offence bars the unit from that service (Anexo 23 §12,
      Anexo 36 §5.1). A bar starts on the day after the offence. A bar from secondary regulation covers every unit of
      the plant. Bars from contingent reserve are not listed here, because its auction applies them.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, date]}
