models:
  - name: paid_availability
    description: >-
      One row per thermal or hydro unit and paid interval: its power after declared and concealed outages, and what
      maintenance takes of it (Anexo 39 §2, §3; Anexo 21 §3.2). Breaches go by `own_mw`, which low water and external
      causes do not lower (Anexo 39 §3, §5.1).
