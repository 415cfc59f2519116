models:
  - name: firm_load
    description: >-
      One row per month in `firm_offers` and step of the load-duration curve, with the step's demand in MW and its
      length in hours (ROME arts. 57, 61). Hydro energy is placed on this curve to find each hydro unit's offer. The
      curve comes from `load_curve`. A past month uses the metered demand instead, if all six months from May to October
      are on record.
    config:
      meta:
        no_key: >-
          A metered curve has a row for each interval, and two intervals may have the same demand.
