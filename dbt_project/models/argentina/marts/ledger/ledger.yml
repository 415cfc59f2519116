models:
  - name: ledger
    description: >-
      One row per party, unit, charge, article and counterparty. A line is the sum of the charge's terms, rounded once
      to the cent. Each fund or account that takes the other side of a charge has a balancing line for it, so the whole
      ledger adds up to zero (§2.4.5).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, concept, rule, counterparty]}
    columns:
      - name: party
        data_type: varchar
        description: The code of the agent, fund or account that is paid or charged.
      - name: unit
        data_type: varchar
        description: >-
          The unit that the line is for. It is empty for a line of the party as a whole, and for a balancing line.
      - name: concept
        data_type: varchar
        description: >-
          The charge or payment. It is the name of the model that holds the line's terms, such as `spot_energy_sale`.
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
        description: The article of the regulation that the line applies, such as `Res. 545/99 §3.5.1`.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
      - name: counterparty
        data_type: varchar
        description: >-
          The fund or account that takes the other side: `STABILISATION_FUND`, `POWER_FUND`,
          `ADDITIONAL_ENERGY_ACCOUNT`, `TRANSPORT_ACCOUNT`, `REACTIVE_ACCOUNT`, `FORCED_GENERATION_ACCOUNT`,
          `INTERCONNECTION_ACCOUNT`, `OPERATOR_ACCOUNT` or `MAINTENANCE_LOANS`. It is empty for a balancing line.
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  STABILISATION_FUND, POWER_FUND, ADDITIONAL_ENERGY_ACCOUNT, TRANSPORT_ACCOUNT, REACTIVE_ACCOUNT,
                  FORCED_GENERATION_ACCOUNT, INTERCONNECTION_ACCOUNT, OPERATOR_ACCOUNT, MAINTENANCE_LOANS,
                ]
