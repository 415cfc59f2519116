models:
  - name: unit_capacity
    description: >-
      One row per unit and month that is settled: PF, PRF or PPG, its discounts and its prices (ROME arts. 68, 69).
      Hydro and cold reserve lose all their unavailability, and a firm thermal unit its forced outages beyond INDO.
