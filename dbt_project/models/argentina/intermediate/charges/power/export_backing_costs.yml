models:
  - name: export_backing_costs
    description: >-
      One row per interval in which contingent reserve is paid, with the part of that pay which firm exports bear
      (§2.5.3.3.2). Their part is the power that backs them as a share of all the contingent reserve, and is at most the
      whole.
    data_tests:
      - unique_key:
          arguments: {columns: [start]}
