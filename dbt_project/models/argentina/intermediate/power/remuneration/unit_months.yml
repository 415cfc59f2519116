models:
  - name: unit_months
    description: >-
      One row per unit: the month's operated energy, its mean available power (DRP) and its maintenance factor (kFM)
      (Res. 31/2020, Anexo II §5.1, Anexo III §3.1). Maintenance of part of a unit counts in kFM by that part, so DRP
      times kFM is always the mean power that maintenance and breakdowns leave. A pumped-storage unit's DRP is the mean
      of its turbine's and its pump's, and an outage of the unit takes the pump out too. The table is built under every
      rule set, because later months need it for their use factors.
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
