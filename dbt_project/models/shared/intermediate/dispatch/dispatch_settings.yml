models:
  - name: dispatch_settings
    description: >-
      One row, or none where prices are given: the Market's area and how the dispatch is solved (§3.1.2, §3.2.2).
