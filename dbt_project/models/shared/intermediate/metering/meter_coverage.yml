models:
  - name: meter_coverage
    description: >-
      One row per channel of a main meter and period of service, which is one row of the input table `meters`. It says
      whose energy the channel measures and at which node. `valid_from` and `valid_to` are the period cut to the month,
      and are equal if it lies outside the month. `expected` counts the quarter hours in that period, and `measured`
      those that have a reading. A channel has several rows when its party, direction, multiplier or node changes, so a
      join to readings must match the time too. This is the project's own rule, in place of Anexo 24.
    data_tests:
      - unique_key:
          arguments: {columns: [meter, channel, file, line]}
