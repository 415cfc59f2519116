# The exported tables that Python makes when a result is published or read. No model reads them.
sources:
  - name: results
    schema: main
    tables:
      - name: adjustments
        description: >-
          One row per party and charge whose amount differs from the revision before. The difference is split into the
          part that comes from changed quantities and the part that comes from changed prices. There are no rows where
          there is no earlier revision.
        columns:
          - name: party
            data_type: varchar
            description: '{{ doc("party") }}'
          - name: concept
            data_type: varchar
            description: The charge or payment, as in the ledger.
          - name: previous
            data_type: decimal(24,2)
            description: >-
              The party's amount for that charge in the revision before, in currency, over all its units. It is positive
              where the party is paid, and 0 where it had no line.
          - name: current
            data_type: decimal(24,2)
            description: The same amount in this result, in currency.
          - name: difference
            data_type: decimal(24,2)
            description: >-
              The current amount less the previous amount, in currency. It is positive where the change is in the
              party's favour.
          - name: from_volume
            data_type: decimal(24,2)
            description: >-
              The part of the difference that changed quantities explain, in currency. It is the difference less
              `from_price`, so it includes the terms that only one of the two results has.
          - name: from_price
            data_type: decimal(24,2)
            description: >-
              The part of the difference that changed prices and factors explain, in currency. It is the current
              quantities at the current prices, less the same quantities at the previous prices.

      - name: input_changes
        description: >-
          One row per difference between the inputs of this result and those of the revision before. There is a row for
          each changed file or setting, and a row for each input row that was added, removed or changed. There are no
          rows where there is no earlier revision.
        columns:
          - name: source
            data_type: varchar
            description: >-
              The name of the input table, such as `readings` or `parameters_in_force`. It is `basis` for a change to a
              whole file, a setting, the rules, an earlier result that was read, or the software's version.
          - name: change
            data_type: varchar
            description: >-
              What happened to the row: `added`, `removed` or `changed`. Where the source is `basis`, it is a sentence
              that describes the change, and the remaining columns are empty.
          - name: key
            data_type: varchar
            description: >-
              The values that identify the input row, separated by spaces, such as a meter, a channel and a time.
          - name: previous
            data_type: varchar
            description: >-
              The earlier values of the columns that differ, each written as `column=value`. It is empty for a row that
              was added.
          - name: current
            data_type: varchar
            description: >-
              The current values of the columns that differ, written in the same way. It is empty for a row that was
              removed.
          - name: file
            data_type: varchar
            description: >-
              The input file that holds the row, or that held it if it was removed, as a path within the workspace.
          - name: line
            data_type: integer
            description: '{{ doc("line") }}'

      - name: timings
        description: >-
          One row per asset of the run that made this result, with the time that the asset took.
        columns:
          - name: asset
            data_type: varchar
            description: >-
              The asset's name, such as `energy` or `inputs/readings`. `draft` stands for writing the result's files.
          - name: seconds
            data_type: decimal(12,3)
            description: The elapsed time, in seconds. It is 0 for a table that was already up to date.
