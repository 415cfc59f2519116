models:
  - name: paid_demand
    description: >-
      One row per consumer and quarter hour of the paid hours: its net demand as metered (§2.5.3.1.2). What lies behind
      a distributor's meters is taken off them.
