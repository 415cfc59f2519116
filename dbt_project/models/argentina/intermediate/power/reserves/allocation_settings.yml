models:
  - name: allocation_settings
    description: >-
      One row, or none where there are no reserves: the values by which they are assigned (Anexos 15, 23, 36 and 39).
