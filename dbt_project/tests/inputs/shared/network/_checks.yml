data_tests:
  - name: islands
    description: >-
      Notes an area that no link reaches, or a node that no line reaches. It is dispatched and priced as an island.

  - name: lifted_limits
    description: >-
      Notes an empty limit in `link_limits` on a link that usually has one. An empty limit means that the link has no
      limit in that span.

  - name: lines
    description: >-
      Refuses `links` or `node_factors` given together with `lines`, a line that joins a node to itself or has no
      reactance, and a limit on a link that does not exist.

  - name: links
    description: >-
      Refuses a link from an area to itself, and a pair of areas that is listed in both directions.
