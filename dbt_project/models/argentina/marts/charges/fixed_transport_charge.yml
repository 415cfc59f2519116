models:
  - name: fixed_transport_charge
    description: >-
      One term per agent and fixed transport charge in `given_charges`: connection, capacity or complementary (§2.7).
      Where a contract passes a share of one party's charges to the other party, a further pair of terms moves that
      share, for the time that the clause holds (§4.3).
    config:
      meta:
        family: transport
        position: 150
        quantity_unit: ""
        title: {en: Fixed transport, es: Cargos fijos de transporte}
        formula:
          en: The charges as given, with the parts that contracts pass to the other party
          es: Los cargos informados, con las partes que los contratos asignan a la otra parte
        evidence: [inputs.given_charges]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
