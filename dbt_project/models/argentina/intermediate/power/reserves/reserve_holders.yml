models:
  - name: reserve_holders
    description: >-
      One row per unit, interval and buyer of a part of its reserve pay: by a cold-reserve contract of the 1999 text
      (Anexo 39 §4), or an agreement for forced generation, of which one for transmission passes only the short-term
      services (Anexo 14 §3.3, §5).
