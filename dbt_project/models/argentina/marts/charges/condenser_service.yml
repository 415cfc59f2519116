models:
  - name: condenser_service
    description: >-
      One term per pumped-storage unit and hour in which it worked as a synchronous condenser. The unit is paid for the
      reactive energy that it exchanged (Res. 31/2020, Anexo III §4.3).
    config:
      meta:
        family: services
        position: 520
        quantity_unit: MVArh
        title: {en: Work as a synchronous condenser, es: Compensación sincrónica}
        formula:
          en: Sum over the hours of reactive power exchanged × its price
          es: Suma horaria de la potencia reactiva intercambiada × su precio
        evidence: [inputs.condenser_operation]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
