models:
  - name: area_links
    description: >-
      One row per link or line and spot interval, in a month that is dispatched (Anexo 26 §1). It gives the limit in
      each direction, both as it stands in the interval and as it usually is. An empty limit means that there is none.
      During a forced outage, `forced_since` is the time at which the outage began. If neither `links` nor `lines` is
      given, every area is joined to the Market's area with no limit.
    data_tests:
      - unique_key:
          arguments: {columns: [link, start]}
