models:
  - name: reference_prices
    description: >-
      One row per plant, fuel that it burns and day: PREFCEN (Anexo 13 §5). Coal with no given price takes that of the
      fuel it stands in for, calorie for calorie (§5.4). A price may be missing only where no dispatch runs.
