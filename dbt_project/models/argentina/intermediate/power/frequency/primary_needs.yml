models:
  - name: primary_needs
    description: >-
      One row per price zone and spot interval in which primary regulation is to be assigned (Anexo 23 §5.2, §5.6).
      `need_mw` is the required reserve (ER), and `optimal_mw` is the optimal reserve (ROR). `share` is the part of its
      output that each unit is assigned first, and `obliged_share` is the part that each unit must give. In a zone that
      exports energy, both shares are scaled down by the zone's demand over its generation.
    data_tests:
      - unique_key:
          arguments: {columns: [zone, start]}
