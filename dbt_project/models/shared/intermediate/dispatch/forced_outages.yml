models:
  - name: forced_outages
    description: >-
      One row per link or line and forced outage, in this month or an earlier one (Anexo 26 §1.2). Spans that follow one
      another are one outage, also across the month's edge and when the limit changes between them.
