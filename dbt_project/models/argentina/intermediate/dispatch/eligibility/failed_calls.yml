models:
  - name: failed_calls
    description: >-
      One row per call that a unit did not meet: the part that it lacked, and whether that counts towards its exclusion
      (Anexo 36 §5.3; later §5.1.1, §5.2.2).
