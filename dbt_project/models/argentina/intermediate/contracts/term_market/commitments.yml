models:
  - name: commitments
    description: >-
      One row per agent with a contract and interval: how much of its demand its contracts cover (PDEMCONT), how much of
      its generation goes to them (PGCONT), and what it is short or has left at the Market (§4.9, §4.10, §4.13.3.1).
