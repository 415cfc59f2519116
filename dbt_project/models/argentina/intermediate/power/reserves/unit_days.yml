models:
  - name: unit_days
    description: >-
      One row per thermal or hydro unit and day with paid hours: its mean availability and given commitments in them
      (Anexo 39 §3, §5.1). A hydro plant's units pool their availability. A seller's units bear its exports by capacity.
