models:
  - name: node_owners
    description: >-
      One row per node that has one: the transmitter whose grid it is in, as given or as the only one (ROME art. 80).
