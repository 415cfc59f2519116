models:
  - name: paid_intervals
    description: >-
      One row per interval in which power is paid: its price at the Market, $PPAD, if there is an exchange rate
      (§2.5.2.3).
