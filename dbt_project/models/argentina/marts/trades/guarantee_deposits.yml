models:
  - name: guarantee_deposits
    description: >-
      One row per agent that owes or holds one: its deposit, what its debt draws from it, and what it must add (§4.4.2).
      In 1999 it covers the next months' uncontracted forecast; later, a late payer's last bills or an entrant's next.
