models:
  - name: metered_output
    description: >-
      One row per party, node and spot interval of generation that the dispatch takes as given. This is the metered
      output of a party that is not dispatched (Anexo 40), less any energy in `set_aside_energy`, or the output that a
      river's minimum flow forces on a dispatched hydro unit (Anexo 22 §6.1). The row names the node's area, and not the
      node.
    config:
      meta:
        no_key: >-
          An agent that injects at several nodes of one area has a row for each node, and later models sum the rows by
          area.
