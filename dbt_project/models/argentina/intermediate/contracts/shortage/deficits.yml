models:
  - name: deficits
    description: >-
      One row per agent and spot interval in which a programmed deficit of generation covers the agent's area. `mwh` is
      the whole deficit (ENSGEN), less the energy that firm exports give up, and not the agent's part of it (Anexo 38
      §4.2, Anexo 30 §5.3.5). Agents that share one deficit have the same `area`. It is an empty string for the deficit
      of all the areas that have none of their own.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
