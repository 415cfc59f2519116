models:
  - name: weekly_links
    description: >-
      One row per link and week: its mean limits, of which a null is none (§2.2). Lines between two areas add up to one
      link. With neither, every area is joined to the Market.
