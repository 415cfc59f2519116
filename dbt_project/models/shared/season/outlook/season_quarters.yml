models:
  - name: season_quarters
    description: >-
      One row per quarter that the season sets prices for (§2, §2.10). Quarters start in February, May, August and
      November. Every season prices its own quarter. A season that starts in May or November also prices the next
      quarter, as an indication only.
    data_tests:
      - unique_key:
          arguments: {columns: [quarter]}
