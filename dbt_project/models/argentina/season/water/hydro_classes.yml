models:
  - name: hydro_classes
    description: >-
      One row per reservoir: its plant's class, which is the first that it meets. Seasonal and monthly plants that are
      chained are both seasonal (Anexo 22 §1, §2).
