models:
  - name: firm_load
    description: >-
      One row per month and level of the load-duration curve: as given, or for a past year whose May to October is all
      on record, as metered (ROME arts. 57, 61).
