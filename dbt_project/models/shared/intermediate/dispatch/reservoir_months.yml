models:
  - name: reservoir_months
    description: >-
      One row per reservoir: its volume as the month opens, and the one that it is to be left with (Anexo 22 §3.4, §5).
