models:
  - name: service_areas
    description: >-
      One row per node, with the area whose monthly balance of services (SALMES) the node's consumers bear (§2.5.3.4.2).
      It is the node's area if that area was split off from the Market in the months on record. Otherwise it is empty,
      which stands for the Market.
    data_tests:
      - unique_key:
          arguments: {columns: [node]}
