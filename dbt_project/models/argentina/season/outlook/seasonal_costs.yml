models:
  - name: seasonal_costs
    description: >-
      One row per thermal unit, fuel, week of the year ahead and time band, with the cost that the season's simulation
      uses (§2.4.3.1; Anexo 13 §6.4). It is the unit's dispatch cost (CVPD) in the same week a year before, scaled by
      the change in the plant's reference price of that fuel. Where either is not on record, it is the cost from
      `predispatch_costs`.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, fuel, week_start, band]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: fuel
        data_type: varchar
        description: '{{ doc("fuel") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [gas, gas_oil, fuel_oil, coal, nuclear, biofuel]}
      - name: week_start
        data_type: date
        description: '{{ doc("week_start") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: cost
        data_type: decimal(24,6)
        description: >-
          The seasonal variable cost at the unit's node (CVPE), in currency per MWh. It is empty where no cost is on
          record and the fuel has no price.
      - name: cost_at_market
        data_type: decimal(24,6)
        description: >-
          That cost divided by the week's node factor (CMM), in currency per MWh. It is empty where the cost is empty.
      - name: origin
        data_type: varchar
        description: >-
          Where the cost came from: `last_year` for the same week a year before, `declared` for the mean of the unit's
          declared costs, `like_units` for the declared costs of similar units, or `fuel` for the fuel's price and the
          unit's heat rate.
        data_tests:
          - accepted_values:
              arguments: {values: [last_year, declared, like_units, fuel]}
