models:
  - name: unit_availability
    description: >-
      One row per unit and interval: its mean available power (Anexo 10), and the MW·minutes behind its pay.
      `own_mw_minutes` deducts only maintenance and breakdowns, for which the generator answers (Res. 31/2020, Anexos II
      §5.2, III §3.1; Anexo 39 §3, §5.1). `counted_minutes` are those in which maintenance does not take the whole unit.
