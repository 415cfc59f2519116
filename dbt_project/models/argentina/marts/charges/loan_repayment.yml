models:
  - name: loan_repayment
    description: >-
      One term per unit that still owes: the month's instalment, which goes to the loans' account (Res. 31/2020, Anexo
      V).
    config:
      meta:
        family: financing
        quantity_unit: ''
        title: {en: Loan repayment, es: Repago de financiamientos}
        formula:
          en: The larger of generated energy × its rate and DRP × its rate, up to the balance owed
          es: El mayor entre la energía generada × su tasa y la DRP × su tasa, hasta el saldo adeudado
        evidence: [loan_balances, inputs.loans]
