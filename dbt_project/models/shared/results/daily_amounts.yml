models:
  - name: daily_amounts
    description: >-
      One row per date, band, party, unit, node and concept: the provisional amount, not rounded (§3.4.1, ROME art.
      52). A month's rows add up to its ledger's lines for those concepts. A term that belongs to no one interval has
      no date.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [date, band, party, unit, node, concept]}
    columns:
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
      - name: party
        data_type: varchar
        description: '{{ doc("party") }}'
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: node
        data_type: varchar
        description: '{{ doc("node") }}'
      - name: concept
        data_type: varchar
        description: The name of the charge.
      - name: quantity
        data_type: decimal(38,12)
        description: The quantity, in the charge's own unit. A purchase is negative.
      - name: amount
        data_type: decimal(38,12)
        description: The amount, in currency. It is positive where the market pays the party.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
