models:
  - name: peak_flows
    description: >-
      One row per month that is settled and boundary: what passes between two grids at the peak (ROME art. 80). It is
      the mean over the hours that state it, whichever way each row is written.
