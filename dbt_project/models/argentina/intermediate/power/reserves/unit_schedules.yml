models:
  - name: unit_schedules
    description: >-
      One row per thermal or hydro unit and interval, with all that the assignment of reserves needs to know of the unit
      (Anexo 23 §3.1, §5.3; Anexo 36 §5.1, §6.2.3; Anexo 15 §3). It brings together the unit's schedule, capability,
      cost and zone. `operated_mw` is the power that spins by the schedule, and `really_operated_mw` the power that spun
      by the operator's record or the meter. `stopped_mw` is the unsold power of a unit that is not spinning, and
      `listable_mw` is that power on a day when the unit may stand on the list of stopped reserve.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
