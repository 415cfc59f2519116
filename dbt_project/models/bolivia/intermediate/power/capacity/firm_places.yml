models:
  - name: firm_places
    description: >-
      One row per month that is settled and node: its `region`, which is the area that it is listed in, and the `area`
      that it is dispatched in at the peak. With `lines`, that is the node itself (ROME arts. 58, 62).
