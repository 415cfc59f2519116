models:
  - name: forced_compensation
    description: >-
      One term per forced unit, item and interval: what it is paid besides its sale (Anexo 14, §3.3.3). Those who asked
      for it pay; a special case falls on the services' charge, through the Power Fund.
    config:
      meta:
        family: services
        quantity_unit: ""
        title: {en: Compensation for forced generation, es: Compensación por generación forzada}
        formula:
          en: Forced energy × (its cost on the fuel burned − the node's price), raised where there is no agreement; under one, also power and starts
          es: Energía forzada × (su costo con el combustible consumido − precio del nodo), incrementada si no hay acuerdo; con acuerdo, también potencia y arranques
        evidence: [forced_energy, forced_fuels, prices]
