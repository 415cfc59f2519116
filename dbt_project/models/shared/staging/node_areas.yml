models:
  - name: node_areas
    description: >-
      One row per node: the area that it is listed in, and the one that it is dispatched and priced in, which with
      `lines` is the node itself (Anexo 26 §1.1).
