models:
  - name: fixed_transport_charge
    description: >-
      One term per agent and charge, as given (§2.7), and one per contract that passes a part of it to the other party
      (§4.3), for the time that it holds.
    config:
      meta:
        family: transport
        quantity_unit: ""
        title: {en: Fixed transport, es: Cargos fijos de transporte}
        formula:
          en: The charges as given, with the parts that contracts pass to the other party
          es: Los cargos informados, con las partes que los contratos asignan a la otra parte
        evidence: [inputs.given_charges]
