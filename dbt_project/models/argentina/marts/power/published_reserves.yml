models:
  - name: published_reserves
    description: >-
      One row per unit, service and interval: its reserve as the operator would publish it, for an agent to give as its
      own input (Anexo 23 §5.8, §6.5; Anexo 36 §6.1).
