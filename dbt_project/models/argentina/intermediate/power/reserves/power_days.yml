models:
  - name: power_days
    description: >-
      One row per day, where the month has reserves. It holds the day's number of paid hours (§2.5.2.2), its price of
      power ($PPAD, §2.5.2.3), and whether cuts of supply were programmed on it (Anexo 39 §5.2).
    data_tests:
      - unique_key:
          arguments: {columns: [date]}
