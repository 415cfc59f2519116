models:
  - name: season_quarters
    description: >-
      One row per quarter that is priced. A programming in May or November adds an indicative second one (§2, §2.10).
