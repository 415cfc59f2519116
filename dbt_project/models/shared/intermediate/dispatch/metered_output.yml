models:
  - name: metered_output
    description: >-
      One row per interval and party whose generation the dispatch takes as it comes: at its meter (Anexo 40), or as the
      river's least flow (Anexo 22 §6.1).
