models:
  - name: firm_exports
    description: >-
      One row per seller and day of a firm export: its contracted power, and the part that the market's reserves back
      (Anexo 30 §5.3; §2.5.3.3.2).
