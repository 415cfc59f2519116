models:
  - name: costs
    description: >-
      One row per thermal unit, fuel, day, time band and block of output. It holds the variable cost for dispatch (CVPD)
      at the unit's node, which is the declared cost limited to the cap (Anexo 13 §6.3). Where a unit declared nothing
      for a fuel, one block covers its whole capacity at the cap.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit, fuel, date, band, up_to_mw]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: fuel
        data_type: varchar
        description: '{{ doc("fuel") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [gas, gas_oil, fuel_oil, coal, nuclear, biofuel]}
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: band
        data_type: varchar
        description: '{{ doc("band") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [valley, rest, peak]}
      - name: up_to_mw
        data_type: decimal(24,6)
        description: >-
          The top of the block, in MW. The block at 0 prices the technical minimum, and each later block prices the
          output above the block before it.
      - name: cost
        data_type: decimal(24,6)
        description: >-
          CVPD, the lower of `declared_cost` and `cap`, in currency per MWh at the unit's node. It is the cap where
          nothing was declared.
      - name: declared_cost
        data_type: decimal(24,6)
        description: >-
          CVP, the variable cost that the generator declared, in currency per MWh. It is empty where nothing was
          declared.
      - name: cap
        data_type: decimal(24,6)
        description: The most that a declared cost may count for (Valor Máximo Reconocido), in currency per MWh.
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is empty where nothing was declared.
      - name: line
        data_type: integer
        description: >-
          {{ doc("line") }} It is empty where nothing was declared.
