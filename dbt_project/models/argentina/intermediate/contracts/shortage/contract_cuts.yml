models:
  - name: contract_cuts
    description: >-
      One row per supply contract and interval in which its seller's area has a deficit, with the energy that is cut
      from the contract (Anexo 38 §4.5). What the seller cannot buy in the spot market falls first on its contracts with
      no guarantee of supply, and then on the guaranteed ones. Within each group it is shared in proportion to what the
      contracts need. An export's cut includes what it lost for lack of backing. No cut exceeds the energy that the
      contract commits.
    data_tests:
      - unique_key:
          arguments: {columns: [contract, start]}
