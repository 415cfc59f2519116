models:
  - name: failure_steps
    description: >-
      One row per day and failure machine, in a month that is dispatched. A failure machine is one of four steps of
      unserved demand, which the dispatch treats as a very expensive generator (Anexo 5 §4). `demand_share` is the share
      of demand that the step can take, and `depth` adds the shares of the steps before it. `cost` is in currency per
      MWh at that day's exchange rate. Each row also carries `upkeep_cost`, the day's cost of water that cannot be
      stored (COMH, Anexo 26 §3.1).
    data_tests:
      - unique_key:
          arguments: {columns: [date, step]}
