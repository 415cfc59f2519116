models:
  - name: shortage_contracts
    description: >-
      One row per supply contract and interval with a deficit: PCOMP, which is its curve within the buyer's own demand,
      and what its seller needs for it with half the losses between their nodes (Anexo 38 §4.3, §4.4). An energy
      contract is left out, since its buyer is cut as if it had none (later §4.5, §4.5.3). `unbacked_mwh` is the most
      that an import or export may ask of the spot market with no backing (Anexo 38 §3.1).
