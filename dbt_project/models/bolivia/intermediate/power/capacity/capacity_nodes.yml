models:
  - name: capacity_nodes
    description: >-
      One row per node and month that is settled: PNP, PBP and the price of cold reserve (ROME arts. 62, 63).
