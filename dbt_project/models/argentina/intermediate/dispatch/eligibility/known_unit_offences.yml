models:
  - name: known_unit_offences
    description: >-
      One row per unit, service and day of an offence that is given or on record: until when it bars the unit, and
      whether from every short-term service (Anexo 23 §12; Anexo 36 §5.1; later §5.1.1, §5.2.2). The weeks that end in
      this month are judged later, with the allocation.
