models:
  - name: forced_programme
    description: >-
      One row per unit and spell in which it is programmed to generate forced (§3.1.3.3 k, §3.2.4.10; ROME art. 45).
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
        description: The restriction that forces it, as in `forced_generation`.
      - name: cause
        data_type: varchar
        description: The cause that `forced_generation` gives, if any.
      - name: has_agreement
        data_type: boolean
        description: Whether an agreement for obliged generation covers it.
      - name: valid_from
        data_type: timestamp
        description: The start of the spell.
      - name: valid_to
        data_type: timestamp
        description: The end of the spell.
      - name: mwh
        data_type: decimal(24,6)
        description: The forced energy, in MWh.
