models:
  - name: programmed_cuts
    description: >-
      One row per agent, interval, reason and contract for which supply is cut (Anexo 38 §3, §4.2, §4.5). Cuts for a
      lack of network are given. A deficit of generation falls first on spot exports, then on interruptible demand and
      trade with no backing, and last on purchases in the spot market, whether the agent's own or its seller's.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start, reason, contract]}
    columns:
      - name: agent
        data_type: varchar
        description: >-
          The code of the agent whose supply is cut. For a contract, it is the buyer.
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: reason
        data_type: varchar
        description: >-
          Why the supply is cut: `network` (the network cannot bring the energy), `spot_export` (a spot export is
          withdrawn), `interruptible` (the agent offered the demand as interruptible), `unbacked_import` (the agent
          relies on an import that has no backing), `spot_purchase` (the agent buys the energy in the spot market) or
          `seller_short` (the contract's seller can neither generate the energy nor buy it).
        data_tests:
          - accepted_values:
              arguments: {values: [network, spot_export, interruptible, unbacked_import, spot_purchase, seller_short]}
      - name: contract
        data_type: varchar
        description: >-
          The code of the contract that is cut. It is empty unless the reason is `seller_short`.
      - name: mwh
        data_type: decimal(24,6)
        description: >-
          The energy that is cut in the interval, in MWh. A cut is positive.
