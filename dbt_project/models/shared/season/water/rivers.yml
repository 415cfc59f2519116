models:
  - name: rivers
    description: >-
      One row per reservoir and reservoir that its water reaches, including itself (Anexo 22 §2). For example, if A
      releases into B and B into C, then A reaches A, B and C.
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir, reached]}
