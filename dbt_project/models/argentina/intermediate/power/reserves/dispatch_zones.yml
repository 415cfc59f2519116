models:
  - name: dispatch_zones
    description: >-
      One row per area and interval: the area that heads its zone of one price, and its demand with losses (Anexo 23 §1,
      §5.2). Where prices are given, an area whose price is not the Market's is a zone by itself.
