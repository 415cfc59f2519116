models:
  - name: capacity_units
    description: >-
      One row per month in `capacity_months` and thermal or hydro unit, with the figures that its capacity is assigned
      and paid by (ROME arts. 58, 68–70). It gives the unit's effective capacity, declared forced outage rate (INDO) and
      cost, and its mean power in the peak band. `scheduled_share` (FIP) and `forced_share` (INDMES) are the shares of
      the month's capacity lost to each kind of outage. A hydro unit takes the shares of its whole plant, and their sum
      is FIT. Where `firm_capacity` is given, the row also holds the given firm capacity and cold reserve.
    data_tests:
      - unique_key:
          arguments: {columns: [month, unit]}
