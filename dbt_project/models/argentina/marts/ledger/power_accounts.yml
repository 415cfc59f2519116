models:
  - name: power_accounts
    description: >-
      One row per account within the Power Fund: CUENDESP (§2.5.3.2.4), CUENRES (§2.5.3.3.4), and FONPOT, which is the
      rest (§2.5.3.6). Charges count before contracts move them.
