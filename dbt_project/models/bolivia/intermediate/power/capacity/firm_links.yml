models:
  - name: firm_links
    description: >-
      One row per month in `capacity_months` and link or line, with its usual limits for the dispatch at the peak
      (ROME art. 58). An empty limit means that there is none. In a month with neither links nor lines, every area is
      joined to the first area with no limit.
    config:
      meta:
        no_key: >-
          Parallel lines between the same two nodes each have a row, and may have equal limits.
