models:
  - name: spinning_top_ups
    description: >-
      One row per unit with spinning reserve in the annual predispatch: its worth, what regulating, operating and
      ten-minute reserve paid it in the paid hours, and the difference that tops that up (Anexo 37 §9.3).
