models:
  - name: fund_state
    description: >-
      One row, or none if no distributor has a forecast. It compares the Stabilisation Fund with its target, to find the
      fund's state (§2.4.5). The state selects the probability at which the seasonal price is set, so that a poorer fund
      gives a higher price (§2.4.6).
    config:
      contract: {enforced: true}
    data_tests:
      - at_most_one_row
    columns:
      - name: balance
        data_type: decimal(24,2)
        description: The fund's balance one month before the quarter starts, in currency. A deficit is negative.
      - name: deviations
        data_type: decimal(24,2)
        description: >-
          The sum of all distributors' deviations due to local prices (APTOTPL), in currency. It is positive where the
          distributors owe the fund.
      - name: target
        data_type: decimal(24,2)
        description: >-
          The balance that the fund should have (APMAX), in currency. It is the share `fund_target_share` of the
          quarter's seasonal purchases, valued at the median probable price.
      - name: ratio
        data_type: decimal(24,6)
        description: >-
          The balance plus the deviations, divided by the target. It has no unit, and is empty where the target is 0.
      - name: state
        data_type: varchar
        description: >-
          The fund's state. From the highest ratio to the lowest, the codes are `excess`, `probable_surplus`,
          `adequate`, `probable_shortfall`, `shortfall` and `no_resources`. Parameters such as `fund_excess_ratio` set
          the thresholds.
        data_tests:
          - accepted_values:
              arguments: {values: [excess, probable_surplus, adequate, probable_shortfall, shortfall, no_resources]}
      - name: exceedance
        data_type: integer
        description: >-
          The probability, in percent, that the state selects from `probable_prices`. For example, 80 selects a low
          price, which up to 80% of the simulated cases exceed.
