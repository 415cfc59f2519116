models:
  - name: rivers
    description: >-
      One row per reservoir and each that its water reaches, itself included (Anexo 22 §2).
