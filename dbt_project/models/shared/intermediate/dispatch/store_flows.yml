models:
  - name: store_flows
    description: >-
      One row per store and spot interval, in the store's own unit (Anexo 22 §1.4, §6.1; §3.2.4.3). `inflow` is what the
      store gains. `base_release` is what a river's minimum flow takes from it, whatever the dispatch does. `capacity`
      is the most that it may hold as the interval ends, and is empty for no limit. A capacity of 0 clears the store, as
      when a quota's period ends. `spill_cost` is the value of one unit that is spilled.
    data_tests:
      - unique_key:
          arguments: {columns: [store, start]}
