models:
  - name: missing_meters
    description: >-
      One row per meter channel and date on which readings are missing, so far in the month (§3.4.1, ROME art. 50). A
      quarter hour that the control meter has read is not missing.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [meter, channel, party, date]}
    columns:
      - name: meter
        data_type: varchar
        description: The meter's code.
      - name: channel
        data_type: integer
        description: The number of the meter's channel.
      - name: party
        data_type: varchar
        description: '{{ doc("party") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: quarters
        data_type: integer
        description: How many quarter hours have no reading.
      - name: replaced_by
        data_type: varchar
        description: >-
          What stands in for them. The codes are `estimated` from other readings, `programmed`, and `missing` where
          nothing does.
