models:
  - name: firm_places
    description: >-
      One row per month in `capacity_months` and node (ROME arts. 58, 62). `region` is the area that the node is listed
      in, for which cold reserve is worked out. `area` is the area in which the node is dispatched at the peak. The two
      are the same unless the month has `lines`, in which case each node is an area of its own.
    data_tests:
      - unique_key:
          arguments: {columns: [month, node]}
