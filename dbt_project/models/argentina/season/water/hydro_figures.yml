models:
  - name: hydro_figures
    description: >-
      One row per reservoir, with the figures that decide its plant's class (Anexo 22 §1). They are the plant's
      capacity, its firm energy in a dry year (ECONF), the days that its useful volume lasts at full power, and the mean
      yearly inflow that reaches it from the whole river above. Each row also carries the system's forecast peak and
      yearly demand, with which those figures are compared.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir]}
