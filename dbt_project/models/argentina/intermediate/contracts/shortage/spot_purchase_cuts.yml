models:
  - name: spot_purchase_cuts
    description: >-
      One row per agent, interval with a deficit and role, with the energy that is cut from the agent's purchases in the
      spot market (Anexo 38 §4.5). An agent buys as a consumer, for its own demand, and as a seller (`is_seller`), for
      the contracts that its generation does not cover. The deficit that the first cuts leave is shared in proportion to
      the purchases that they leave.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start, is_seller]}
