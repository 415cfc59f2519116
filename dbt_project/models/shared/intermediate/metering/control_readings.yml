models:
  - name: control_readings
    description: >-
      One row per quarter hour that a main channel lacks and its control meter has (in place of Anexo 24).
