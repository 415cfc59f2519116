models:
  - name: forced_fuels
    description: >-
      One row per forced unit, spot interval and fuel that the unit burned. It holds that fuel's part of the forced
      energy, and its cost per MWh (Anexo 14 §7). `origin` names the first source that applies. `given` is a cost in
      `forced_generation`, and has no fuel. `fuel_use` is that input table. `dispatch` is the fuel that the dispatch
      burns, if it runs the unit at the forced power or above. `inferred` is the cheapest fuel that the quotas and
      stocks leave.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, fuel]}
