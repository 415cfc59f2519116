models:
  - name: first_cut_claims
    description: >-
      One row per agent, interval, reason and contract, with the energy that may be cut before any ordinary purchase is
      (Anexo 38 §3, §4.2). The reasons are `spot_export`, `interruptible` and `unbacked_import`. The part of a firm
      export that has no backing counts as `interruptible`, as far as its seller buys it in the spot market. Only such a
      row has a `contract`, and its `agent` is the seller.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start, reason, contract]}
