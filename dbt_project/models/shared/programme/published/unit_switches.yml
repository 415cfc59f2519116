models:
  - name: unit_switches
    description: >-
      One row per start or stop of a thermal unit that the programme foresees (§3.1.3.3 g, §3.2.4.1 e). A start must
      be ordered `start_minutes` ahead (§3.1.3).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: technology
        data_type: varchar
        description: The unit's technology, as in `units`.
      - name: start
        data_type: timestamp
        description: The start of the first interval in the new state.
      - name: switch
        data_type: varchar
        description: Whether it is a `start` or a `stop`.
      - name: order_by
        data_type: timestamp
        description: For a start, the time by which it must be ordered.
