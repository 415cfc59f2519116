models:
  - name: loan_repayment
    description: >-
      One term per unit that repays part of a maintenance loan in the month. The repayment goes to the account
      `MAINTENANCE_LOANS` (Res. 31/2020, Anexo V). `detail` says what set the amount: the unit's `energy`, its `power`,
      or the `balance` that was left.
    config:
      meta:
        family: financing
        position: 530
        quantity_unit: ''
        title: {en: Loan repayment, es: Repago de financiamientos}
        formula:
          en: The larger of generated energy × its rate and DRP × its rate, up to the balance owed
          es: El mayor entre la energía generada × su tasa y la DRP × su tasa, hasta el saldo adeudado
        evidence: [loan_balances, inputs.loans]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
