models:
  - name: area_energy
    description: >-
      One row per area and spot interval, with the area's metered generation and demand in MWh (Anexo 5 §1). Each
      party's energy is first netted at each of its nodes. A net injection then counts as generation, and a net
      withdrawal as demand. An area with no metered party has zero of both.
    data_tests:
      - unique_key:
          arguments: {columns: [area, start]}
