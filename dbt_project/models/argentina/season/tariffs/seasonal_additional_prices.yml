models:
  - name: seasonal_additional_prices
    description: >-
      One row per priced quarter and time band, with distributors' seasonal price for additional energy (PERDEST,
      §2.4.7.2). Additional energy is the losses that node factors do not pay for. There are no rows if those losses are
      neither forecast nor on record.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [quarter, band]}
    columns:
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
      - name: losses_share
        data_type: decimal(24,12)
        description: >-
          The additional energy as a share of demand (%PERDE), which may be negative. It comes from the parameters
          `forecast_difference_mwh` and `forecast_difference_share`, or else from the last twelve months on record.
      - name: adjustment
        data_type: decimal(24,6)
        description: >-
          The amount per MWh of distributors' demand that clears the balance of the Additional Energy Account (AJUSA),
          in currency per MWh. It is negative where the account has a surplus, and is 0 in the indicative quarter.
      - name: price
        data_type: decimal(24,6)
        description: The reference price (PREF) times `losses_share`, plus `adjustment`, in currency per MWh.
