models:
  - name: weekly_links
    description: >-
      One row per link and week, with the link's mean limit in each direction (§2.2). An empty limit means that there is
      none, and a link with no limit in some hour has none for that whole week. The lines between two areas are added up
      into one link. If neither `links` nor `lines` is given, every area is joined to the Market's area with no limit.
    data_tests:
      - unique_key:
          arguments: {columns: [link, week_start]}
