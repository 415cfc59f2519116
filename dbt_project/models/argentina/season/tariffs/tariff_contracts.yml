models:
  - name: tariff_contracts
    description: >-
      One row per contract that a distributor passes through to its tariffs, and time band, for the season's first
      quarter (§2.13.2).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, contract, band]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: contract
        data_type: varchar
        description: '{{ doc("contract") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: mwh
        data_type: decimal(24,6)
        description: The energy that the contract is expected to deliver in this band over the quarter, in MWh.
      - name: price
        data_type: decimal(24,6)
        description: >-
          The contract's mean price of energy plus the price for additional energy (PERDEST) where that is set, in
          currency per MWh. It is empty where the contract has no energy or no stated price.
