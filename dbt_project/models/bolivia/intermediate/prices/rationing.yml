models:
  - name: rationing
    description: >-
      One row per consumer and spot interval in which its zone has a deficit of generation, with the consumer's part of
      the cut (ROME art. 47). The deficit comes from `supply_cuts`, or else from the dispatch. It is shared in
      proportion to the demand that contracts do not cover, and only the rest falls on covered demand. A deficit stays
      in its zone (art. 17). A given deficit's zone is the area that it names, or all other areas if it names none. A
      dispatched deficit's zone is the areas that share a price.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: wanted_mwh
        data_type: decimal(24,6)
        description: >-
          The consumer's demand before the cut, in MWh. Where `supply_cuts` or `demand_forecast` is given, it is the
          metered demand plus a proportional part of the deficit. Otherwise it is the metered demand.
      - name: covered_mwh
        data_type: decimal(24,6)
        description: >-
          The part of that demand that contracts cover, in MWh. A contract counts only as far as its seller generated or
          bought the energy.
      - name: cut_mwh
        data_type: decimal(24,6)
        description: The consumer's part of the deficit, in MWh.
