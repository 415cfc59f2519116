models:
  - name: weekly_compensations
    description: >-
      One row per commitment and week of a breach: what it costs the generator that was assigned it (Anexo 39 §5.2,
      §5.3). That goes by the shortfall for medium-term reserve with no cuts, and else by the week's whole pay.
