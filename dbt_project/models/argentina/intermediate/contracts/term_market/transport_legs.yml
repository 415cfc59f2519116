models:
  - name: transport_legs
    description: >-
      One row per agent, party or contract, and interval: energy that contracts carry from a node to the Market or, if
      negative, from the Market to it (§4.13.3.1, Anexo 30 §8.4). An agent's units share by their generation.
