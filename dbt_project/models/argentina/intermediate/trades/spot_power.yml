models:
  - name: spot_power
    description: >-
      One row per pumping unit or firm export or import, and paid interval: the power that it takes from the spot
      market. For an export that is what its seller lacks; for an import, what its buyer buys in its place (§2.5.3.2.2).
      What is bought for a spot export is energy alone (Anexo 30 §4.2.2).
