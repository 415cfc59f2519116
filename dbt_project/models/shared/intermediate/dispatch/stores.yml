models:
  - name: stores
    description: >-
      One row per reservoir, energy limit, band of water, fuel quota and fuel stock: its level as the month opens, the
      least that it may hold, and the level to leave (Anexo 22 §2, §3.2.4.3). A compensating dam counts from the level
      at which each period opens.
