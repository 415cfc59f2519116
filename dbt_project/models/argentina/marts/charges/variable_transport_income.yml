models:
  - name: variable_transport_income
    description: >-
      One term per span and kind: the month's part of RVTE and RVPLE, which the Stabilisation Fund pays (§2.4.5).
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Variable income of transport, es: Remuneración variable del transporte}
        formula:
          en: RVTE and RVPLE as given, for the days that fall in the month
          es: RVTE y RVPLE informadas, por los días que caen en el mes
        evidence: [inputs.transport_income]
