models:
  - name: secondary_pay
    description: >-
      One row per unit and interval of secondary regulation: its part of the reserve that was assigned and really there,
      by its real spare power (Anexo 23 §10.1).
