models:
  - name: unit_records
    description: >-
      One row per regulated unit and month on record in the rolling year before: from a settled month, else from the
      opening table (Res. 31/2020, Anexo II §4).
