models:
  - name: forced_energy_sale
    description: >-
      One term per thermal unit and spot interval with forced energy. Energy that a restriction forced, or that a unit
      in cold reserve generated, is paid at the unit's own variable cost and not at the spot price (ROME art. 67).
    config:
      meta:
        family: energy
        position: 20
        quantity_unit: MWh
        title: {en: "Forced and cold-reserve energy", es: Energía forzada y de reserva fría}
        formula:
          en: Sum over the hours of that energy × the unit's variable cost at its load
          es: Suma por hora de esa energía × el costo variable de la unidad a su carga
        evidence: [energy, unit_hours, forced_output, inputs.unit_declarations]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
