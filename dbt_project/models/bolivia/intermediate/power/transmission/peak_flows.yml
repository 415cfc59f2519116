models:
  - name: peak_flows
    description: >-
      One row per month in `capacity_months` and boundary between two transmitters' grids, with the power that crosses
      it at the peak (ROME art. 80). The flow is the mean over the hours for which `boundary_flows` states one.
      `transmitter` is the first of the two codes in alphabetical order, and `mw` is positive from it to `receiver`,
      whichever way the input rows are written.
    data_tests:
      - unique_key:
          arguments: {columns: [month, node, transmitter, receiver]}
