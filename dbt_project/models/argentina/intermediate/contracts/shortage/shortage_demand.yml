models:
  - name: shortage_demand
    description: >-
      One row per consumer and spot interval in which any cut of supply is programmed (Anexo 38 §2.1, §4.2, §4.4).
      `network_mwh` is the energy that the network cannot bring to the consumer. `own_mwh` is its expected demand less
      that energy and less what its called reserve contracts deliver. `interruptible_mwh` is the part of `own_mwh` that
      it offered to give up first, and is 0 while a default bars it.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
