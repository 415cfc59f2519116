models:
  - name: dispatch_zones
    description: >-
      One row per area and spot interval, where the charges for power are settled. It names the area's zone, which is
      the group of areas that share one price, and holds the area's demand with losses (Anexo 23 §1, §5.2). Where prices
      are given, an area whose price differs from the Market's is a zone by itself. `charged_area` is the area whose
      cost of primary regulation its consumers bear: the area itself if it is split off at any time in the month, and
      otherwise the Market's (§2.5.3.4.1).
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
