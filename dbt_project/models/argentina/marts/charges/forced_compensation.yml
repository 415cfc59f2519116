models:
  - name: forced_compensation
    description: >-
      One term per row of `forced_costs`, except those of agreements for distribution. A forced unit is paid its
      overcost in addition to its sale of energy, and under an agreement also its power and starts (Anexo 14, §3.3.3).
      Those who asked for a restriction pay for it through `forced_charge`. The Power Fund pays for a special case, and
      recovers it in the charge for associated services.
    config:
      meta:
        family: services
        position: 190
        quantity_unit: ""
        title: {en: Compensation for forced generation, es: Compensación por generación forzada}
        formula:
          en: Forced energy × (its cost on the fuel burned − the node's price), raised where there is no agreement; under one, also power and starts
          es: Energía forzada × (su costo con el combustible consumido − precio del nodo), incrementada si no hay acuerdo; con acuerdo, también potencia y arranques
        evidence: [forced_energy, forced_fuels, prices]
    data_tests:
      - unique_key:
          arguments: {columns: [party, unit, start, detail, rule]}
