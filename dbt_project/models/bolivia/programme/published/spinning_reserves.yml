models:
  - name: spinning_reserves
    description: >-
      One row per unit and interval in which it runs or is cold reserve: its share of the spinning reserve, and its
      forced energy (ROME art. 46).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, start]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: mw
        data_type: decimal(24,6)
        description: The programmed output, in MW.
      - name: primary_mw
        data_type: decimal(24,6)
        description: The power that it keeps free for frequency regulation, in MW.
      - name: other_spinning_mw
        data_type: decimal(24,6)
        description: The other spinning reserve that it holds, in MW.
      - name: cold_mw
        data_type: decimal(24,6)
        description: Its capacity as cold reserve, in MW.
      - name: forced_mwh
        data_type: decimal(24,6)
        description: The part of its energy that is forced, or given as cold reserve, in MWh.
