models:
  - name: fund_statements
    description: >-
      One row per fund or account that moves or has a balance: what it held, took in, paid out and holds (§2.4.5). With
      no opening balance given or carried, neither balance is known. Movements are the lines that face it, so an account
      that only passes money on shows both ways.
