models:
  - name: fuel_cover
    description: >-
      One row per plant, fuel and spot interval in which a quota or a stock limits the fuel (§3.2.4.3). `share` is the
      part of the interval's need for that fuel that the remaining quota and stock can cover, from 0 to 1. The need
      comes from the meters, on the assumption that each unit burns its cheapest fuel until that fuel runs out. In an
      interval with no need, the share is 1 if any fuel is left, and 0 if none is.
    data_tests:
      - unique_key:
          arguments: {columns: [plant, fuel, start]}
