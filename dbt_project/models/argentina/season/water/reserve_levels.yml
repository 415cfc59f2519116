models:
  - name: reserve_levels
    description: >-
      One row per seasonal reservoir and month: the highest value that may be declared, and the volume below which its
      water is worth more, and is reserve (Anexo 22 §3.4).
