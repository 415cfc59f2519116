models:
  - name: seasonal_power_prices
    description: >-
      One row per priced quarter, kind of price and area, with distributors' seasonal prices of power (§2.5.3.2.1,
      §2.5.3.3.1, §2.5.3.4.2). Each price shares an expected cost among the forecast demand. The prices of reliability,
      reserve and services also clear the balances of the Power Fund's accounts, except in the indicative quarter. There
      are no rows unless the season assigns reserves.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [quarter, kind, area]}
    columns:
      - name: quarter
        data_type: date
        description: '{{ doc("season_quarter") }}'
      - name: kind
        data_type: varchar
        description: >-
          Which price it is. `seasonal_base` (PHRBAS) and `seasonal_reliability` (PHRCONF) are the two parts of the
          price of dispatched power. `monthly_base` (PMESBAS) and `monthly_reliability` (PMESCONF) are the same two for
          a whole month. `seasonal_reserve` (PESTRES) pays for reserves, and `seasonal_services` (PESTSER) for the
          services associated with power.
        data_tests:
          - accepted_values:
              arguments:
                values:
                  - seasonal_base
                  - seasonal_reliability
                  - seasonal_reserve
                  - seasonal_services
                  - monthly_base
                  - monthly_reliability
      - name: area
        data_type: varchar
        description: >-
          For `seasonal_services`, the code of an area that has a price of its own because it was split off from the
          Market. It is empty for the Market's price, and for the other kinds.
      - name: is_indicative
        data_type: boolean
        description: '{{ doc("season_is_indicative") }}'
      - name: price
        data_type: decimal(24,6)
        description: >-
          The price. For `seasonal_base` and `seasonal_reliability` it is in currency per MW and paid hour. For the
          other kinds it is in currency per MW a month. A surplus in an account can make it negative.
