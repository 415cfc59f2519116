models:
  - name: service_costs
    description: >-
      One row per item of the month's cost of services (MONSER, §2.5.3.4.1), apart from reserves and primary regulation.
      Secondary regulation, forced generation that no restriction answers for, and starts add to the cost. What agents
      are charged for fuel overcosts and for failing to shed load lowers it, and so does the money for surplus power
      that no unit could claim.
    data_tests:
      - unique_key:
          arguments: {columns: [item]}
