models:
  - name: weekly_factors
    description: >-
      One row per node, week and time band, with the mean node factor over those hours (FN, §2.4.2). An hour that
      `node_factors` does not cover takes the node's usual factor from `nodes`.
    data_tests:
      - unique_key:
          arguments: {columns: [node, week_start, band]}
