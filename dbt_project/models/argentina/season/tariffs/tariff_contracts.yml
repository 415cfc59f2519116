models:
  - name: tariff_contracts
    description: >-
      One row per contract that is passed to tariffs, and band: the quarter's energy, and its price with PERDEST
      (§2.13.2).
