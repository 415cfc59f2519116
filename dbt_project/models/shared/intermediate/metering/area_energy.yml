models:
  - name: area_energy
    description: >-
      One row per area and interval: what its parties put into the grid and took from it, each one netted at each of its
      nodes (Anexo 5 §1).
