models:
  - name: available_power_true_up
    description: >-
      Terms for each month of a quarter, in its last: its power at the quarter's DRP, and its provisional pay taken back
      (Res. 31/2020, Anexo I §2).
    config:
      meta:
        family: power
        quantity_unit: ''
        title: {en: Quarterly true-up of available power, es: Ajuste trimestral de potencia disponible}
        formula:
          en: Each month of the quarter priced at the quarter's DRP, less what it was provisionally paid
          es: Cada mes del trimestre valorizado con la DRP trimestral, menos su pago provisorio
        evidence: [power_evaluations, inputs.guaranteed_power]
