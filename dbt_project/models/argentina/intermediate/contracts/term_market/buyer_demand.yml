models:
  - name: buyer_demand
    description: >-
      One row per buyer and interval in which it has a supply contract, with the demand that its contracts follow
      (§4.5.2.5, §4.9, §4.10). `real_mwh` is its metered demand, to which the 1999 text adds back the programmed cuts.
      `own_mwh` is its metered demand less what its reserve contracts delivered. `uninterrupted_mwh` is its expected
      demand less the interruptible demand that was cut, and is empty where none was. `is_short` says that its area has
      a deficit or that the network cuts its supply. A foreign buyer has no demand, so its energies are empty.
    data_tests:
      - unique_key:
          arguments: {columns: [buyer, start]}
