models:
  - name: spare_water
    description: >-
      One row per dispatched hydro unit and spot interval in which the unit could have generated one more kWh, because
      it was metered below its available power and had water (ROME arts. 1, 63). `value` is the value of that water at
      the Market, in currency per MWh, and is 0 while the reservoir spills. `is_surplus` is true if the water is being
      spilled, has neither a value nor a limit, or is left unused by a dispatch that chooses no thermal energy more
      expensive than it.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
