models:
  - name: firm_links
    description: >-
      One row per month that is settled and link or line: its usual limits, of which a null is none (ROME art. 58). In a
      month with neither, the areas are joined without limit.
