models:
  - name: available_power_true_up
    description: >-
      One term per unit under quarterly control, month of the quarter, evaluation and part of its power. In a quarter's
      last month, each month is priced again at the quarter's mean available power (DRP), and its provisional pay is
      taken back (Res. 31/2020, Anexo I §2).
    config:
      meta:
        family: power
        position: 480
        quantity_unit: ''
        title: {en: Quarterly true-up of available power, es: Ajuste trimestral de potencia disponible}
        formula:
          en: Each month of the quarter priced at the quarter's DRP, less what it was provisionally paid
          es: Cada mes del trimestre valorizado con la DRP trimestral, menos su pago provisorio
        evidence: [power_evaluations, inputs.guaranteed_power]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
