models:
  - name: daily_balances
    description: >-
      One row per date and item of the energy balance (§3.1.3.3 a, e, h, i). The sources, which are each technology,
      `import`, `other`, `flexible` and `failure`, add up to the uses, which are `demand`, `losses`, `pumping` and
      `export`.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [date, item]}
    columns:
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: item
        data_type: varchar
        description: A technology's code, or one of the items that the table's description names.
      - name: is_source
        data_type: boolean
        description: Whether the item supplies energy, and does not use it.
      - name: mwh
        data_type: decimal(24,6)
        description: The energy in the day, in MWh.
      - name: highest_mw
        data_type: decimal(24,6)
        description: The item's highest power in the day, in MW.
