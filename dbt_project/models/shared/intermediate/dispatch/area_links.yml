models:
  - name: area_links
    description: >-
      One row per interval and link or line: its limits, of which a null is none, and since when a forced outage has
      lowered them (Anexo 26 §1). With neither given, every area is joined to the Market without limit.
