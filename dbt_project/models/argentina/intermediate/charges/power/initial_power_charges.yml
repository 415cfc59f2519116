models:
  - name: initial_power_charges
    description: >-
      One row per agent and price that it pays before contracts move anything: a distributor the seasonal ones, and
      others the month's (§2.5.3.2.3, §2.5.3.3.3, §2.5.3.4.3). A trader pays for its part of a large user's demand.
