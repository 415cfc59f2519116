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

      - name: carried_adjustments
        description: >-
          One row per corrected month, party and concept whose change this month's bill carries. The bill is the month's
          first revision, and a later revision repeats its rows.
        columns:
          - name: month
            data_type: varchar
            description: The earlier month that was corrected, such as `2020-02`.
          - name: from_revision
            data_type: integer
            description: That month's last revision that an earlier bill held.
          - name: to_revision
            data_type: integer
            description: That month's revision that this bill brings the amounts up to.
          - name: party
            data_type: varchar
            description: The agent or fund.
          - name: concept
            data_type: varchar
            description: The concept of the ledger.
          - name: amount
            data_type: decimal(24,2)
            description: The change between the two revisions, in currency. A positive amount is a credit to the party.

      - name: carried_invoices
        description: >-
          Bolivia only. One row per corrected month, debtor and creditor whose change this month's bill carries (ROME
          art. 81).
        columns:
          - name: month
            data_type: varchar
            description: The earlier month that was corrected, such as `2020-02`.
          - name: from_revision
            data_type: integer
            description: That month's last revision that an earlier bill held.
          - name: to_revision
            data_type: integer
            description: That month's revision that this bill brings the amounts up to.
          - name: debtor
            data_type: varchar
            description: The agent that owes.
          - name: creditor
            data_type: varchar
            description: The party that is owed.
          - name: amount
            data_type: decimal(24,2)
            description: >-
              The change in the invoice between the two revisions, in currency. It is positive if the debtor owes more.

      - name: invoices_due
        description: >-
          Bolivia only. One row per debtor and creditor in the month's bill. A later revision repeats the rows of the
          first.
        columns:
          - name: debtor
            data_type: varchar
            description: The agent that owes.
          - name: creditor
            data_type: varchar
            description: The party that is owed.
          - name: invoiced
            data_type: decimal(24,2)
            description: The month's own invoice, in currency.
          - name: carried
            data_type: decimal(24,2)
            description: The sum of the pair's rows in `carried_invoices`, in currency.
          - name: total
            data_type: decimal(24,2)
            description: The sum of `invoiced` and `carried`, in currency. The creditor pays back a negative total.
          - name: due
            data_type: date
            description: The day by which the month's invoices must be paid.

      - name: running_account
        description: >-
          One row per party, month and revision that changes the party's balance, through this month. It is worked out
          from the revisions when it is exported, and is never stored.
        columns:
          - name: party
            data_type: varchar
            description: The agent or fund.
          - name: month
            data_type: varchar
            description: The month that was settled, such as `2020-02`.
          - name: revision
            data_type: integer
            description: The month's revision. It is null for a draft.
          - name: entry
            data_type: varchar
            description: It is `settlement` for a month's first result, and `correction` for a later one.
          - name: issued_at
            data_type: varchar
            description: When the revision was issued, in UTC. It is null for a draft.
          - name: amount
            data_type: decimal(24,2)
            description: >-
              The party's net amount in a settlement, or its change in a correction, in currency. A positive amount is
              owed to the party.
          - name: balance
            data_type: decimal(24,2)
            description: The sum of the party's amounts through this row, in currency. Payments are not taken off.
          - name: billed_in
            data_type: varchar
            description: >-
              The month whose bill held the amount. It is null until a bill does, and `outside` for a correction that an
              early version left uncarried.
          - name: currency
            data_type: varchar
            description: The currency of `amount`. Each currency has its own `balance`.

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
