data_tests:
  - name: agreed_energy_prices_are_paid
    description: >-
      No agreed price of forced energy is cut to its cap, which is the unit's cost less its node's price (Anexo 14
      §3.2).

  - name: all_energy_is_settled
    description: >-
      Each agent's metered energy appears exactly once in its ledger lines or its contracts, either as metered or as
      Res. 31/2020 counts it. Traders and the agents whose energy they trade are checked together, as one total.

  - name: fund_matches_its_formula
    description: >-
      Each fund's lines in the ledger add up to the fund's formula, to within half a cent for each line. The formulas
      are in the models `expected_stabilisation_fund` (§2.4.5), `expected_power_fund` (§2.5.3.6) and
      `expected_accounts`. Only the concepts that the formulas cover are compared. Any other concept, such as the pay of
      Res. 31/2020, is left out.

  - name: outage_prices_rest_on_record
    description: >-
      From the third week of a forced outage of the network, the representative price is based on the prices of the four
      normal weeks before the outage (Anexo 26 §5.1). All four weeks are on record, and they give a FACPER.

  - name: regulated_pay_is_within_bounds
    description: >-
      What Res. 31/2020 pays each unit lies within bounds that are worked out from its capacity, its meters and the
      price tables. Each thermal or hydro unit that was available is paid for power, on no more than its capacity.
      Energy is paid as metered, between the lowest and the highest price of the unit's kind. The formulas themselves
      are not repeated.

  - name: reserve_records_agree
    description: >-
      No given reserve is paid above its price cap or while its unit is barred. Each failed call is on a unit that held
      that reserve, and each default of an interruptible user has a cost (Anexo 21 §3; Anexo 39 §5.3; Anexo 36 §5.3,
      §6.4.1; Anexo 38 §2.6).

  - name: reserves_fit_the_schedule
    description: >-
      The reserves assigned to a unit, running or stopped, fit in the spare power that its schedule leaves (Anexo 36
      §6.2.1). Reserves that the unit would give by generating less are not checked.
