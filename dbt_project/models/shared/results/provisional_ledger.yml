models:
  - name: provisional_ledger
    description: >-
      One row per party, unit and concept, with its counterpart: the provisional ledger of the month so far, for the
      charges that accrue interval by interval (§3.4.1, ROME art. 52).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, concept, rule, counterparty]}
    columns:
      - name: party
        data_type: varchar
        description: '{{ doc("party") }}'
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: concept
        data_type: varchar
        description: The name of the charge.
      - name: quantity
        data_type: decimal(24,6)
        description: The quantity, in the charge's own unit.
      - name: amount
        data_type: decimal(24,2)
        description: The amount, in currency. It is positive where the market pays the party.
      - name: rule
        data_type: varchar
        description: The article that the amount comes from.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
      - name: counterparty
        data_type: varchar
        description: The fund or account on the line's other side. It is null in that account's own line.
