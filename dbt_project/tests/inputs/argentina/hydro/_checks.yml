data_tests:
  - name: declared_bands
    description: >-
      Refuses a declaration whose water values do not rise, whose pumping values do not fall or are not below the water
      values, that has too many bands, or that overlaps another (Anexo 22 §3.5, §3.6).

  - name: unused_pumping_offers
    description: >-
      Notes pumping offers of a unit that declares no water value. The operator's pumping value applies instead (Anexo
      22 §3.6).
