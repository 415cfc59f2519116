models:
  - name: seasonal_energy_prices
    description: >-
      One row per distributor, priced quarter and time band, with the seasonal price that the distributor pays for
      energy (PEST, §2.4.6). It is the reference price times the distributor's node factor, plus a surcharge that
      recovers its past deviations due to local prices.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, quarter, band]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: quarter
        data_type: date
        description: '{{ doc("season_quarter") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: is_indicative
        data_type: boolean
        description: '{{ doc("season_is_indicative") }}'
      - name: seasonal_mwh
        data_type: decimal(24,6)
        description: >-
          The energy that the distributor is expected to buy at the seasonal price in this band (DEMESTB), in MWh.
      - name: reference_price
        data_type: decimal(24,6)
        description: The reference price at the Market (PREF), in currency per MWh.
      - name: node_factor
        data_type: decimal(24,6)
        description: The distributor's mean node factor (FNE). It has no unit.
      - name: local_surcharge
        data_type: decimal(24,6)
        description: >-
          The distributor's deviation due to local prices (APTRIPL) divided by its seasonal energy in all bands (SPPL),
          in currency per MWh. It is negative for a refund. It is 0 in the indicative quarter, and where there is no
          seasonal energy.
      - name: carried
        data_type: decimal(24,2)
        description: >-
          The deviation that passes to the next quarter because the distributor has no seasonal energy to bear it, in
          currency. It is 0 otherwise. The whole amount is repeated in each band, so do not add up the bands.
      - name: price
        data_type: decimal(24,6)
        description: >-
          The seasonal price (PEST), in currency per MWh: `reference_price` times `node_factor`, plus `local_surcharge`.
