models:
  - name: contingent_reserve
    description: >-
      One term per unit, receiving agent and paid interval. Contingent reserve is thermal power that is held for a dry
      year. It is paid at its auction price, or at the given price, times the node's adaptation factor (§3.5.3.2).
    config:
      meta:
        family: power
        position: 280
        quantity_unit: MW·h
        title: {en: Contingent reserve, es: Reserva contingente}
        formula:
          en: Sum over the paid hours of the reserve won × the week's price × the adaptation factor
          es: Suma en las horas remuneradas de la reserva asignada × el precio semanal × el factor de adaptación
        evidence: [reserves, inputs.reserve_offers, reserve_holders, inputs.nodes]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
