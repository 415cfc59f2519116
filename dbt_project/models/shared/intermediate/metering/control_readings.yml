models:
  - name: control_readings
    description: >-
      One row per channel of a main meter and quarter hour for which the main meter has no reading but a control meter
      has one. `kwh` is the control meter's reading times that meter's multiplier. If several control meters have a
      reading, the first by code is used. This is the project's own rule, in place of Anexo 24.
    data_tests:
      - unique_key:
          arguments: {columns: [meter, channel, start]}
