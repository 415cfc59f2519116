models:
  - name: node_areas
    description: >-
      One row per node. `region` is the area that the input table `nodes` lists the node in. `area` is the area in which
      the node is dispatched and priced (Anexo 26 §1.1). The two are the same unless the month is dispatched over
      `lines`, in which case each node is an area of its own.
    data_tests:
      - unique_key:
          arguments: {columns: [node]}
