models:
  - name: secondary_plants
    description: >-
      One row per plant that offers secondary frequency regulation, which in Bolivia means no rows, because regulation
      is not offered (ROME art. 19). The table exists because the shared dispatch reads it.
    data_tests:
      - unique_key:
          arguments: {columns: [plant]}
