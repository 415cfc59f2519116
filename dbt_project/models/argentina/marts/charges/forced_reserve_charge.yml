models:
  - name: forced_reserve_charge
    description: >-
      One term per agent, unit, service and interval: the pay of a reserve that it forced (later Anexo 36 §6.3.7, §8).
    config:
      meta:
        family: power
        quantity_unit: MW·h
        title: {en: Forced reserve, es: Cargo por reserva forzada}
        formula:
          en: The pay of the reserves that it asked for
          es: El pago de las reservas que solicitó
        evidence: [inputs.reserve_assignments]
