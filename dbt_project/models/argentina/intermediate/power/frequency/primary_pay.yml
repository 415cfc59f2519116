models:
  - name: primary_pay
    description: >-
      One row per unit, interval and area that it regulates for: its primary reserve less its obligation, at PRP (Anexo
      23 §9.1.3). There is none while its own area has programmed cuts.
