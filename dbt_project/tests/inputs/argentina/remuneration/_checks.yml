data_tests:
  - name: above_capacity
    description: >-
      Refuses a guaranteed power, operated power or pump availability that is above the unit's capacity.

  - name: carried_values
    description: >-
      Refuses an unpaid loan whose balance at the start of the month is unknown, or whose unit Res. 31/2020 does not pay
      this month. Also refuses a quarterly true-up that needs a month which is not on record (Anexo I §2).

  - name: eligible_units
    description: >-
      Refuses a row in a table of Res. 31/2020 for a unit that the table does not apply to. Also refuses a unit flagged
      as Yacyretá or Salto Grande that is not hydro, or that has both flags.

  - name: fuel_shares
    description: >-
      Refuses energy that Res. 31/2020 cannot price, because its fuel is unknown, its fuel shares do not add up to 1, or
      its fuel has no price (Anexo II §6.1).

  - name: price_indices
    description: >-
      Refuses a month whose prices are indexed when a price index that it needs is missing (Anexo VI).

  - name: published_peak_hours
    description: >-
      Where Res. 31/2020 pays a thermal or hydro unit, refuses a tier with the wrong number of peak hours. Also refuses
      a workspace that gives no peak hours and holds too little of the market to rank them (Anexo I §3).

  - name: remuneration_notices
    description: >-
      Notes units whose pay under Res. 31/2020 rests on an assumption or on inputs that disagree. Examples are a partial
      true-up (Anexo I §2), a short history for the use factor (Anexo II §4), and an outage that `availability` does not
      list (Anexo II §5.1).

  - name: unpriced_units
    description: >-
      Refuses a unit whose price class has no base or peak price under Res. 31/2020.

  - name: unused_records
    description: >-
      Notes inputs of Res. 31/2020 that are not used: history that differs from a month settled here, hours out of merit
      in which a restriction forces the unit (Anexo II §6.1), and price indices while indexation is off (Anexo VI).
