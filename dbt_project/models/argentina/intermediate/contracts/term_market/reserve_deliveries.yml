models:
  - name: reserve_deliveries
    description: >-
      One row per reserve contract, unit and interval: PRES or PDIS, which is what the unit generates for it while it is
      called (§4.5.1.7). A call suspends those of lower priority, and equals share (later §4.5.1.6).
