models:
  - name: season_failure_steps
    description: >-
      One row per failure machine: the part of demand that it may take, and its cost (Anexo 5 §4).
