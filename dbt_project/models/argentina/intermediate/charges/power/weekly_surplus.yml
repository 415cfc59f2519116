models:
  - name: weekly_surplus
    description: >-
      One row per unit, week and agent that its surplus power counts for: none for a generator with a breach that week.
      The week's compensations and the power bought by pumping and trade pay for it, by MW if they fall short (Anexo 39
      §6).
