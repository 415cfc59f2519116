models:
  - name: typical_week
    description: >-
      One row per hour of the market's typical week, which is made of seven typical days. It holds the total demand of
      the consumers, and whether that demand rises steeply from the hour before (§2.5.2.2.3). The demand comes from the
      latest record of the same calendar month, or from this month where there is no such record.
    data_tests:
      - unique_key:
          arguments: {columns: [day_type, hour]}
