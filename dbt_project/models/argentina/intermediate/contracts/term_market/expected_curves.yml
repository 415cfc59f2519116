models:
  - name: expected_curves
    description: >-
      One row per supply contract and interval: its curve on the forecast demand, or on the metered where there is none.
      Limits and cuts go by it (§4.5.2.5, §4.5.2.6).
