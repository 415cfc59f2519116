models:
  - name: border_flows
    description: >-
      One row per import or export and spot interval, for firm contracts and spot offers alike. It holds the energy as
      nominated, as programmed and as settled. The difference between a border's meters and all its programmes is shared
      among its imports and exports in proportion to their programmes (Anexo 30 §7.1). That sharing never turns an
      import into an export, or the reverse. Any deviation that is left stays with the agent that has the border's
      meters.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [operation, start]}
    columns:
      - name: operation
        data_type: varchar
        description: The code of the firm contract in `contracts`, or of the spot offer in `border_offers`.
      - name: is_firm
        data_type: boolean
        description: True for a firm contract, and false for a spot offer.
      - name: direction
        data_type: varchar
        description: >-
          `import` into the country, or `export` out of it.
        data_tests:
          - accepted_values:
              arguments: {values: [import, export]}
      - name: agent
        data_type: varchar
        description: The code of the local agent that imports or exports.
      - name: border
        data_type: varchar
        description: >-
          The code of the agent that has the border's meters. It is a foreign agent, or the trader that made the spot
          offer.
      - name: node
        data_type: varchar
        description: '{{ doc("argentina_border_node") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: nominated_mwh
        data_type: decimal(24,6)
        description: The energy that the contract nominated or that the spot offer offered, in MWh.
      - name: programmed_mwh
        data_type: decimal(24,6)
        description: >-
          The energy that was programmed, in MWh. For a firm contract it is the nomination after any reduction. For a
          spot offer with no given programme, it is what the meters show beyond the given programmes, up to the offer.
      - name: mwh
        data_type: decimal(24,6)
        description: >-
          The energy that is settled, in MWh: the programme with its part of the border's deviation. It is positive for
          imports and for exports.
      - name: net_mwh
        data_type: decimal(24,6)
        description: The same energy with a sign, in MWh. It is positive into the country, and negative out of it.
      - name: border_deviation_mwh
        data_type: decimal(24,6)
        description: >-
          The whole border's metered energy less the net of all its programmes, in MWh. It is positive where more came
          in, or less went out, than was programmed.
      - name: price
        data_type: decimal(24,6)
        description: >-
          A spot import's price, or the most that a spot export will pay, in currency per MWh at the border. It is empty
          for a firm contract, and for an export that names no price.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
      - name: file
        data_type: varchar
        description: '{{ doc("file") }}'
      - name: line
        data_type: integer
        description: '{{ doc("line") }}'
