models:
  - name: interconnection_terms
    description: >-
      One row per interconnection: the month's canon, %UTIL and the regulated toll (Anexo 30 §8.3.4, §8.3.5).
