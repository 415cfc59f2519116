models:
  - name: contract_energy
    description: >-
      One row per contract, unit and interval, with the energy that passes from seller to buyer after interruptions and
      cuts (§4.5.2.5, §4.9, §4.10). In a shortage, or where the seller takes back the surplus, a buyer's contracts
      deliver no more than its own demand. A reserve contract delivers what its unit generated when it was called. An
      import or export delivers what crossed the border, and a spot export counts as a contract (Anexo 30 §7.1).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [contract, unit, start, kind]}
    columns:
      - name: contract
        data_type: varchar
        description: >-
          The code of the contract, as in the input table `contracts`. For a spot export, it is the code of the offer in
          `border_offers`.
      - name: unit
        data_type: varchar
        description: >-
          The code of the unit that backs a reserve contract. It is empty for any other kind.
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: kind
        data_type: varchar
        description: >-
          The kind of contract: `fixed` (a stated power), `share` (a share of the buyer's demand), `remainder` (a share
          of the demand that the buyer's fixed contracts leave), `reserve` (power of one unit, delivered when it is
          called) or `spot` (a spot export).
        data_tests:
          - accepted_values:
              arguments: {values: [fixed, share, remainder, reserve, spot]}
      - name: seller
        data_type: varchar
        description: '{{ doc("seller") }}'
      - name: buyer
        data_type: varchar
        description: >-
          The code of the agent that buys under the contract. It is empty for a spot export.
      - name: direction
        data_type: varchar
        description: >-
          `import` or `export` where the energy crosses a border. It is empty for a contract within the country.
        data_tests:
          - accepted_values:
              arguments: {values: [import, export]}
      - name: reference_node
        data_type: varchar
        description: >-
          The node at which the seller's part of the transport ends (§4.3). It is empty where the contract names none.
      - name: curve_mwh
        data_type: decimal(24,6)
        description: >-
          The energy of the contract's curve before interruptions and cuts (PCONT), in MWh. For a reserve contract it is
          the energy that was called, and for a spot export the energy that was programmed.
      - name: cut_mwh
        data_type: decimal(24,6)
        description: >-
          The energy that is programmed to be cut from the contract because its seller is short, in MWh. A cut is
          positive. It is empty for a reserve contract or a spot export.
      - name: mwh
        data_type: decimal(24,6)
        description: >-
          The energy that the seller delivers to the buyer in the interval, in MWh.
      - name: file
        data_type: varchar
        description: '{{ doc("file") }}'
      - name: line
        data_type: integer
        description: '{{ doc("line") }}'
