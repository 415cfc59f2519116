data_tests:
  - name: distributors_at_spot
    description: >-
      Notes that distributors are billed at the spot price because no seasonal prices are given (§2.4.6).

  - name: paid_hours
    description: >-
      Refuses a `paid_hours` table whose number of hours differs from the parameter `paid_hours_per_week` (§2.5.2.2.1).

  - name: seasonal_prices
    description: >-
      Where seasonal prices are given, refuses a distributor that lacks one for some hour (§2.4.6), and a seasonal price
      for an agent that is not a distributor.

  - name: typical_demand
    description: >-
      Notes that the paid hours come from this month's own demand, because none are given and the same month of an
      earlier year is not on record (§2.5.2.2.2). If no consumer is metered, notes that no hour is paid.
