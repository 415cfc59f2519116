selectors:
  - name: month
    description: The models that a month builds, and its tests of inputs and results.
    definition:
      union:
        - {method: tag, value: month, indirect_selection: empty}
        - union:
            - {method: test_type, value: singular}
            - exclude:
                - {method: tag, value: season, indirect_selection: empty}
                - {method: tag, value: programme, indirect_selection: empty}
                - {method: tag, value: results, indirect_selection: empty}

  - name: season
    description: The models that a season builds, and its tests of inputs and results.
    definition:
      union:
        - {method: tag, value: season, indirect_selection: empty}
        - intersection:
            - {method: tag, value: season, parents: true, indirect_selection: empty}
            - {method: resource_type, value: model, indirect_selection: empty}
