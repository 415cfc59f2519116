models:
  - name: unit_offence_record
    description: >-
      One row per unit, service and day of an offence; a week's is dated on its Sunday. Later months read it (Anexos 23
      §12, 36 §5 and 39 §5).
