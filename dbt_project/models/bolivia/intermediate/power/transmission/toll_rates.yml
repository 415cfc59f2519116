models:
  - name: toll_rates
    description: >-
      One row per transmitter, kind of payer and party, with the month's toll (ROME art. 80). `payer` is `generators`,
      who pay per MWh, or `consumers`, who pay per MW of peak. `party` is empty for the general toll, and otherwise
      names a unit or consumer with a toll of its own. A transmitter's segments are added up. The owners of one segment
      share its toll in proportion to their capacity.
    data_tests:
      - unique_key:
          arguments: {columns: [transmitter, payer, party]}
