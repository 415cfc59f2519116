models:
  - name: loan_balances
    description: >-
      One row per unit that Res. 31/2020 pays and that has a loan for major maintenance. It holds the loan's balance and
      the month's repayment (Res. 31/2020, Anexo V). The repayment is the larger of an amount by energy and an amount by
      power, and never more than the balance.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [unit]}
    columns:
      - name: unit
        data_type: varchar
        description: '{{ doc("unit") }}'
      - name: opening_balance
        data_type: decimal(24,2)
        description: >-
          What the unit owes as the month begins, in currency. A balance in `loans` for this month is used in place of
          the one carried from the month before.
      - name: generated_mwh
        data_type: decimal(24,6)
        description: The energy that the unit generated in the month, in MWh.
      - name: available_mw
        data_type: decimal(38,12)
        description: '{{ doc("argentina_drp") }}'
      - name: energy_price
        data_type: decimal(24,6)
        description: The repayment for each MWh generated, in currency per MWh.
      - name: power_price
        data_type: decimal(24,6)
        description: The repayment for each MW available, in currency per MW for the month.
      - name: due_by_energy
        data_type: decimal(38,12)
        description: >-
          `generated_mwh` times `energy_price`, in currency.
      - name: due_by_power
        data_type: decimal(38,12)
        description: >-
          `available_mw` times `power_price`, in currency.
      - name: repayment
        data_type: decimal(24,2)
        description: What the unit repays in the month, in currency, as a positive amount.
      - name: closing_balance
        data_type: decimal(24,2)
        description: What the unit still owes as the month ends, in currency.
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is empty where the balance was carried from the month before.
      - name: line
        data_type: integer
        description: >-
          {{ doc("line") }} It is empty where `file` is empty.
