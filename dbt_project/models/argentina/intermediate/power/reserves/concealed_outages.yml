models:
  - name: concealed_outages
    description: >-
      One row per outage that the operator found: its span, dated back to when the unit last gave more (Anexo 39 §2).
      This month's meters cannot date one that is found in a later month.
