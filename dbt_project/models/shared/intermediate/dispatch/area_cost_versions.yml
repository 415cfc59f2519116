models:
  - name: area_cost_versions
    description: >-
      One row per area and spot interval. `costs_id` is a hash of the costs that bear on the area's price: its thermal
      costs (CVPD), water values, import prices and node factors, and the failure costs. When the hash changes from one
      interval to the next, the price is free of the floor and the ceiling that the last price would otherwise set
      (Anexo 5 §5.3).
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
