models:
  - name: shortage_contracts
    description: >-
      One row per supply contract and spot interval with a deficit of generation (Anexo 38 §4.3, §4.4). `committed_mwh`
      (PCOMP) is the contract's curve, limited to the buyer's own demand. `needed_mwh` is what the seller must generate
      for it, which adds half of the marginal losses between the two nodes. `unbacked_mwh` is the most that an import or
      export may ask of the spot market without the backing of the market's reserves (Anexo 38 §3.1). Energy contracts
      are left out, because their buyers are cut as if they had no contract (later Capítulo 4, §4.5, §4.5.3).
    data_tests:
      - unique_key:
          arguments: {columns: [contract, start]}
