models:
  - name: use_factors
    description: >-
      One row per regulated thermal unit: FU, its operated energy over what it had available in the rolling year, and
      what that makes of its power pay (Res. 31/2020, Anexo II §4, §5.5–5.8). With nothing available on record it is 1.
