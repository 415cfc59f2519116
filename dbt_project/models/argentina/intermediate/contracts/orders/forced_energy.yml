models:
  - name: forced_energy
    description: >-
      One row per unit and interval that may earn its overcost: the energy that was forced or ordered, and the block
      that prices it (Anexo 14, §3.3.3). Under the later text, what a restriction or regulation forces stays out of
      contracts (§4.9).
