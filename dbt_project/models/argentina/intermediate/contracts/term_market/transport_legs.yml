models:
  - name: transport_legs
    description: >-
      One row per agent, spot interval and leg of contracted energy between a node and the Market (§4.13.3.1, Anexo 30
      §8.4). `mwh` is positive from the node to the Market, and negative from the Market to the node. Where `is_own` is
      true, the leg is the agent's own generation or demand, which its units share in proportion to their energy. The
      other legs are those of called reserve contracts, of firm imports, of exports, and of contracts with an agreed
      reference node.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, unit, node, start, detail, is_own]}
