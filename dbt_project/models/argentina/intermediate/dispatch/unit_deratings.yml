models:
  - name: unit_deratings
    description: >-
      One row per qualified unit and interval: the room that it keeps for primary reserve, as a part of its output. They
      make up for the other units, whose part of generation the meters tell (Anexo 23 §9.1.1).
