data_tests:
  - name: missing_forecasts
    description: >-
      Every distributor, large user and unit that is not dispatched has a forecast in every interval (Anexos 9 and
      10).

  - name: programme_openings
    description: >-
      A redispatch begins with a spot interval, and a reservoir's reading is within its limits (§3.3.3, Anexo 9 b).

  - name: assumed_forecasts
    description: >-
      Notes what a programme had to assume: no losses, equal shares of an area's demand, or a reservoir's or a stock's
      old level (§3.1.1, §3.2.1).
