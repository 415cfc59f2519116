models:
  - name: seller_limits
    description: >-
      One row per seller or unit and requirement: the power and energy that it may sell (§4.6.4), and who may sell
      reserve (§4.5.1.2, §4.5.1.3). The 1999 text limits a year's energy, which the month bears by its hours.
