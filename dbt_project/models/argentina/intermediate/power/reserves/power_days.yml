models:
  - name: power_days
    description: >-
      One row per day: its paid hours, $PPAD, and whether cuts were programmed (§2.5.2.2, §2.5.2.3, Anexo 39 §5.2).
