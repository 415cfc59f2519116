models:
  - name: ledger
    description: >-
      One row per party, unit, charge and article. A line is the sum of the charge's terms, rounded once to the cent
      (ROME art. 82). The market's accounts have lines for the other side of each charge, so all the amounts add up to
      zero.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, concept, rule, counterparty]}
    columns:
      - name: party
        data_type: varchar
        description: >-
          The code of the agent, or of one of the market's accounts: `SPOT_MARKET` or `COMMITTEE`.
      - name: unit
        data_type: varchar
        description: The unit that the line is for. It is empty where the line is for the party as a whole.
      - name: concept
        data_type: varchar
        description: >-
          The charge or payment, such as `spot_energy_sale` or `firm_capacity_pay`. Each code is the name of the model
          in `marts/charges` that holds the line's terms.
      - name: quantity
        data_type: decimal(24,6)
        description: >-
          The sum of the terms' quantities, in the charge's own unit, such as MWh or MW. It is usually positive for what
          the party sells, and negative for what the party buys.
      - name: amount
        data_type: decimal(24,2)
        description: >-
          The amount, in currency, rounded to the cent. It is positive where the party is paid, and negative where the
          party pays.
      - name: rule
        data_type: varchar
        description: The article of the regulation that the line applies, such as `ROME art. 67`.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
      - name: counterparty
        data_type: varchar
        description: >-
          The account that takes the other side of the line: `SPOT_MARKET` or `COMMITTEE`. It is empty in those
          accounts' own lines.
        data_tests:
          - accepted_values:
              arguments: {values: [SPOT_MARKET, COMMITTEE]}
