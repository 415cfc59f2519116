models:
  - name: unit_months
    description: >-
      One row per unit: the month's operated energy, DRP and kFM (Res. 31/2020, Anexos II §5.1, III §3.1). It is kept
      under every rule set, for the use factors of later months. A pumped-storage unit's DRP is the mean of turbine and
      pump. An outage of the unit takes its pumps out too. Maintenance of a part of a unit counts in kFM by that part,
      so that DRP × kFM is always the mean power that maintenance and breakdowns leave.
