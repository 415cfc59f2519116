models:
  - name: power_costs
    description: >-
      One row per monthly price of power, item of cost that the price recovers, and area. The prices of dispatched power
      and of reserves recover what units earned at the Market's prices (§2.5.3.2.2, §2.5.3.3.2). The price of services
      recovers MONSER, and each area's balance of primary regulation, SALRPF (§2.5.3.4.1).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [kind, item, area]}
    columns:
      - name: kind
        data_type: varchar
        description: >-
          The monthly price that recovers the cost: `dispatched_power`, `services`, or the price of one reserve, which
          is `ten_minute`, `cold`, `four_hour`, `reliability`, `contingent` or `export_contingent` (the contingent
          reserve that backs exports).
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  dispatched_power, services, ten_minute, cold, four_hour, reliability, contingent, export_contingent
                ]
      - name: item
        data_type: varchar
        description: >-
          What the cost is for. The pay of a reserve is `medium_term`, `contingent`, `regulating`, `operating`,
          `ten_minute`, `cold`, `four_hour` or `reliability`. The other items are `called_base` (the base pay of called
          reserve), `top_up` (the top-up of spinning reserve), `backed_exports` (the contingent reserve that exporters
          bear in place of consumers), `primary` and `secondary` (frequency regulation), `forced` (forced generation
          that no restriction answers for), `start` (compensation for starts), `fuel_overcost` and `shedding_penalty`
          (amounts that the operator gives) and `unclaimed_surplus` (money for surplus power that no unit could claim).
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  medium_term, contingent, regulating, operating, ten_minute, cold, four_hour, reliability, called_base,
                  top_up, backed_exports, primary, secondary, forced, start, fuel_overcost, shedding_penalty,
                  unclaimed_surplus
                ]
      - name: area
        data_type: varchar
        description: >-
          The area whose consumers bear the cost, which only the item `primary` has. It is empty where all consumers
          bear the cost.
      - name: amount
        data_type: decimal(38,12)
        description: >-
          The cost for the month, in currency and not rounded. A negative amount lowers the price.
