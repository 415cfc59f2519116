models:
  - name: area_cost_versions
    description: >-
      One row per area and interval: a code that changes whenever a CVPD, a water value, an import's price, a node
      factor or a failure cost does, which lifts the floor and the ceiling (Anexo 5 §5.3).
