models:
  - name: variable_transport_income
    description: >-
      One term per row of `transport_income` and kind of income, for the part of the row's span that falls in the month.
      The Stabilisation Fund pays the variable income from energy (RVTE) to the transmitter or to the transport account.
      It pays the income from local prices (RVPLE) to the congestion account (§2.4.5).
    config:
      meta:
        family: transport
        position: 140
        quantity_unit: ""
        title: {en: Variable income of transport, es: Remuneración variable del transporte}
        formula:
          en: RVTE and RVPLE as given, for the days that fall in the month
          es: RVTE y RVPLE informadas, por los días que caen en el mes
        evidence: [inputs.transport_income]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
