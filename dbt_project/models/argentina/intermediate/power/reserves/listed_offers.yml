models:
  - name: listed_offers
    description: >-
      One row per offer and day: what may be taken of its unit, its past failures, and why it is rejected, if it is
      (Anexo 21 §3; Anexo 36 §5.1; Anexo 15 §2; later Anexo 36 §3.7, §6.3.7).
