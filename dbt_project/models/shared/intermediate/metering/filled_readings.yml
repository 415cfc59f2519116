models:
  - name: filled_readings
    description: >-
      One row per channel of a main meter, party and quarter hour that has no reading. It gives the energy that is
      settled instead, and the method that found it (the project's own rule, in place of Anexo 24). A party also has a
      row of 0 kWh for each quarter hour in which one of its channels is out of service or measures another party.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [meter, channel, party, start]}
    columns:
      - name: meter
        data_type: varchar
        description: The code of the main meter, as in the input table `meters`.
      - name: channel
        data_type: integer
        description: The number of the meter's channel.
      - name: party
        data_type: varchar
        description: The code of the unit or agent that the channel measures.
      - name: direction
        data_type: varchar
        description: >-
          Which way the channel's energy flows: `injection` into the grid, or `withdrawal` from it.
        data_tests:
          - accepted_values:
              arguments: {values: [injection, withdrawal]}
      - name: start
        data_type: timestamp
        description: The start of the quarter hour, in the market's local time.
      - name: kwh
        data_type: decimal(38,12)
        description: >-
          The energy that is taken for the quarter hour, in kWh, with the meter's multiplier applied. It is empty where
          no method has any reading to work from, and the month then cannot be settled.
      - name: method
        data_type: varchar
        description: >-
          How the energy was found. `control_meter` is the control meter's reading. `straight_line` interpolates across
          a gap of at most `max_interpolated_intervals` quarter hours. `like_days` is the mean of the same quarter hour
          on the month's other days of the same type. `out_of_service` is zero, because the channel did not measure this
          party then.
        data_tests:
          - accepted_values:
              arguments: {values: [control_meter, straight_line, like_days, out_of_service]}
      - name: quality
        data_type: varchar
        description: >-
          The quality that the row passes on to the party's energy: `backup` for a control meter's reading, `estimated`
          for `straight_line` and `like_days`, and `measured` for `out_of_service`.
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
      - name: file
        data_type: varchar
        description: The file that holds the control meter's reading. It is empty for the other methods.
      - name: line
        data_type: integer
        description: The number of the line in that file. It is empty for the other methods.
      - name: node
        data_type: varchar
        description: '{{ doc("node") }}'
