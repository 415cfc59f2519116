models:
  - name: first_cuts
    description: >-
      One row per agent, interval, reason and contract, with the energy that is cut first in an area with a deficit
      (Anexo 38 §3, §4.2). Spot exports are cut before anything else. Interruptible demand and trade with no backing
      then share what is left of the deficit, in proportion to their energy.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start, reason, contract]}
