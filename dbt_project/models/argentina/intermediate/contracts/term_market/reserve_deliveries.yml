models:
  - name: reserve_deliveries
    description: >-
      One row per reserve contract, unit and spot interval. A reserve contract sells part of a unit's power as cold
      reserve (PRES) or as power availability (PDIS). `mwh` is the energy that the unit generates for the buyer while
      the contract is called (§4.5.1.7). A call suspends the unit's contracts of lower priority, and called contracts of
      equal priority share the generation in proportion (later Capítulo 4, §4.5.1.6).
    data_tests:
      - unique_key:
          arguments: {columns: [contract, unit, start]}
