data_tests:
  - name: season_notices
    description: >-
      Notes what a season assumes or leaves out for lack of data, such as recent months, typical days, fuel forecasts or
      years of inflows (§2.4.7.2, §2.5.3.4.2, §2.13.3; Anexo 37 §5.1). Also notes scenarios that do not vary both demand
      and availability (§2.4.3.2).

  - name: supply_gaps
    description: >-
      Refuses a season in which a thermal unit has no cost, an import has no price, or fuel futures or sea freights are
      incomplete (Anexo 13 §5.2.1, §5.2.2). Also refuses an availability offer, outlook or reservoir that does not fit
      its unit.

  - name: tariff_gaps
    description: >-
      Refuses a base price of power above the whole price of power (§2.5.2.3), and reserve needs or availability offers
      that end before the priced quarters do. Also refuses a contract that is passed to tariffs without a price
      (§2.13.2).

  - name: trimmed_forecasts
    description: >-
      Notes a season's inputs that are changed or not used: a declared power below the forecast peak (§2.5.1.1), an
      availability offer that is cut (Anexo 37 §4), a rejected offer of contingent reserve (Anexo 21 §3.1), an expected
      output above capacity, and the demand of an agent whose kind has no forecast.

  - name: unknown_balances
    description: >-
      Refuses a season that has distributors and lacks the balance of a fund that their prices need. Also refuses
      incomplete or inconsistent tariff ratios, and a forecast of DIFE that sets only one of its two parameters.
