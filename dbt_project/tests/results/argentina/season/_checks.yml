data_tests:
  - name: every_distributor_is_priced
    description: >-
      Every distributor has a seasonal price, not below zero, in each band of each priced quarter.
