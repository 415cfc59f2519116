models:
  - name: given_factors
    description: >-
      One row per node and spot interval, with the node factor from the inputs (FN, §2.4.2). A row of `node_factors`
      takes precedence over the node's usual factor in `nodes`. Where the month is dispatched over `lines`, the factor
      here is 1, because the dispatch derives the real one from its load flow.
    data_tests:
      - unique_key:
          arguments: {columns: [node, start]}
