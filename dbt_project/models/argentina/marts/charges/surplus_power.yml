models:
  - name: surplus_power
    description: >-
      One term per unit, receiving agent and week. Surplus power is available power that no reserve takes. It is paid at
      the price of power ($PPAD) times the node's adaptation factor, or in proportion to power where the week's pool is
      too small (Anexo 39 §6.3).
    config:
      meta:
        family: power
        position: 360
        quantity_unit: MW·h
        title: {en: Surplus power, es: Sobrantes de potencia}
        formula:
          en: Each week's available power that no reserve takes × $PPAD × the adaptation factor, or its part by MW of a pool that falls short
          es: Potencia semanal disponible no asignada a reservas × $PPAD × el factor de adaptación, o su parte por MW de un monto que no alcanza
        evidence: [weekly_surplus, reserve_weeks, inputs.units]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
