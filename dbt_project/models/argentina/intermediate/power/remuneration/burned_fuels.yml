models:
  - name: burned_fuels
    description: >-
      One row per thermal unit that Res. 31/2020 pays, hour of generation and fuel. It holds the fuel's share of the
      energy, and the name of the parameter that prices it (Res. 31/2020, Anexo II §6.1). The fuel comes from
      `fuel_use`, or else is the unit's only fuel. Nuclear units count as burning gas. The fuel is empty where the
      inputs do not tell which one was burned.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start, fuel]}
