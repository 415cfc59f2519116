# The Python solvers, and the tables that each reads. _solved.yml describes the tables that they make.
exposures:
  - name: assign_firm_capacity
    type: application
    owner: {name: despacho}
    description: Assigns each unit its firm capacity and cold reserve.
    config:
      tags: [month]
      meta:
        function: assets.reserves.firm:assign_firm_capacity
        main_table: assigned_capacity
        group: power
    depends_on:
      - ref('firm_demand')
      - ref('firm_links')
      - ref('firm_load')
      - ref('firm_offers')
      - ref('firm_settings')
      - source('inputs', 'hydro_energy')
