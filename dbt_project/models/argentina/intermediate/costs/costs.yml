models:
  - name: costs
    description: >-
      One row per thermal unit, fuel, day, band and block: CVPD at the node, which is the declared cost up to the cap,
      or one block at the cap where nothing was declared (Anexo 13 §6.3).
