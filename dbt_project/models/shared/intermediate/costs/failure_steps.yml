models:
  - name: failure_steps
    description: >-
      One row per day and failure machine: the part of demand that it may take, and its cost (Anexo 5 §4). Each also has
      that day's cost of water that cannot be stored (Anexo 26 §3.1).
