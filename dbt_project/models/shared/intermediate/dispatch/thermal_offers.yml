models:
  - name: thermal_offers
    description: >-
      One row per thermal unit, day, band, block and fuel: CVPD at the node, over blocks that all its fuels share
      (§3.2.4.3, Anexo 5 §5.1). Block 0 prices the technical minimum.
