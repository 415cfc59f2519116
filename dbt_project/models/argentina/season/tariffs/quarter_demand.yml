models:
  - name: quarter_demand
    description: >-
      One row per consumer and priced quarter: its demand; DEMMEM in the paid hours; the sum of its three months'
      declared power, each no less than the forecast peak (§2.5.1.1); DEMMAX; and the reserves that it buys (§2.5.3.2.1,
      §2.5.3.3.1). A backed export buys too.
