data_tests:
  - name: burned_fuels
    description: >-
      Refuses a cost that is declared on a fuel with no heat rate (Anexo 13 §3), or by a unit that is not thermal. In a
      dispatched month, also refuses a thermal unit with no fuel.

  - name: capped_costs
    description: >-
      Notes declared costs that are above their cap, which is used instead (Anexo 13 §6.3). Also notes a block that lies
      wholly above its unit's capacity.

  - name: declared_blocks
    description: >-
      Refuses a declaration whose costs fall as power rises, that does not run from 0 MW to the unit's capacity, or that
      has too many blocks (Anexo 13 §6.1.2).

  - name: exchange_rates
    description: >-
      Refuses a dispatched month in which a day has no exchange rate, because failure costs are set in US dollars (Anexo
      5 §4).

  - name: quotas_and_stocks
    description: >-
      Refuses a quota or stock of a fuel that no unit of the plant burns, and a stock whose quantity at the start of the
      month is unknown.

  - name: quote_gaps
    description: >-
      Notes a fuel product that has no quote for more than `max_quote_gap_days` in a row. Its price is the mean of the
      quotes that exist (Anexo 13 §5.2.4).

  - name: quoted_units
    description: >-
      Refuses a fuel that is priced from La Plata but measured in another unit than that price: m³ for gas oil, and
      tonnes for fuel oil.

  - name: quotes
    description: >-
      Refuses a fuel quote whose low is above its high.

  - name: reference_prices
    description: >-
      Refuses a dispatched month in which a thermal plant lacks the reference price of one of its fuels on some day
      (Anexo 13 §5).

  - name: unused_fuel_rows
    description: >-
      Notes a price or freight for a fuel that the plant does not burn, and fuels that are listed for a unit that is not
      thermal. Neither is used.
