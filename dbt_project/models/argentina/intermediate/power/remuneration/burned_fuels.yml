models:
  - name: burned_fuels
    description: >-
      One row per regulated thermal unit, hour of generation and fuel: its share, and the parameter that prices it (Res.
      31/2020, Anexo II §6.1). Nuclear units count as burning gas. The fuel is null where it cannot be told.
