models:
  - name: secondary_pay
    description: >-
      One row per unit and spot interval in which the unit is paid for secondary regulation (Anexo 23 §10.1). The
      reserve that is paid in an interval is the lower of the total assigned and the total that the assigned units
      really had spare. The units share it in proportion to their real spare power. A unit has no row if a breach voids
      its pay, or if Res. 31/2020 pays it.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
