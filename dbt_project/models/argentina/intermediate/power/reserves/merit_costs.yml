models:
  - name: merit_costs
    description: >-
      One row per thermal or hydro unit and spot interval, where `reserve_requirements` is given. It holds the cost by
      which the unit is ranked for reserves, in currency per MWh (Anexo 23 §5.4, §6.1; later Anexo 36 §7). A thermal
      unit has the cost (CVPD) of its top block on the cheapest fuel that has not run out. A hydro unit has its lowest
      declared water value, or else the operator's value, or else 0.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
