models:
  - name: recognised_energy
    description: >-
      One row per distributor with firm capacity of its own, node and interval: its demand there times that capacity
      over its whole peak. Its units are taken to supply that energy (ROME art. 12).
