models:
  - name: called_base_pay
    description: >-
      One row per unit and paid interval of a day on which its short-term reserve was called: what it gave beyond its
      medium-term reserve, which is its base pay (later Anexo 36 §6.3.3 to §6.3.6).
