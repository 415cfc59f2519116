models:
  - name: forced_reserve_charge
    description: >-
      One term per requesting agent and item of pay for a reserve that the agent forced on a unit. The agent pays what
      the unit earns for that reserve, and gets back what the unit forfeits (later Anexo 36 §6.3.7, §8).
    config:
      meta:
        family: power
        position: 400
        quantity_unit: MW·h
        title: {en: Forced reserve, es: Cargo por reserva forzada}
        formula:
          en: The pay of the reserves that it asked for
          es: El pago de las reservas que solicitó
        evidence: [inputs.reserve_assignments]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
