models:
  - name: ledger
    description: >-
      One row per party, unit and concept: its terms added up, then rounded once to the cent (ROME art. 82).
