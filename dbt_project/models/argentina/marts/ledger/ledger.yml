models:
  - name: ledger
    description: >-
      One row per party, unit and concept: its terms added up, then rounded once to the cent. The other side of each
      line goes to the fund that its rule names (§2.4.5).
