models:
  - name: predispatch_costs
    description: >-
      One row per thermal unit, fuel, month ahead and band: its mean declared cost in that calendar month of the last
      36, else in any, else its fuel's cost. Like units' costs, by its heat rate, fill the months it lacks (Anexo 37
      §5.1).
