models:
  - name: spare_water
    description: >-
      One row per hydro unit and interval in which it could have generated one more kWh: it was metered below its
      available power, and has water. `value` is that water's worth at the Market. The water `is_surplus` if it is being
      spilled, is worth nothing, or is left unused by a dispatch that needs no dearer thermal energy (ROME arts. 1, 63).
