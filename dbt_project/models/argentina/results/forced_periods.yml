models:
  - name: forced_periods
    description: One row per unit and spell in which it generated forced (§3.4.1).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, valid_from]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: restriction
        data_type: varchar
        description: The restriction that forced it, if one is named.
      - name: cause
        data_type: varchar
        description: Any other cause. In Bolivia it is `cold` for cold reserve, and otherwise `forced`.
      - name: valid_from
        data_type: timestamp
        description: The start of the spell.
      - name: valid_to
        data_type: timestamp
        description: The end of the spell.
      - name: mwh
        data_type: decimal(24,6)
        description: The forced energy, in MWh.
