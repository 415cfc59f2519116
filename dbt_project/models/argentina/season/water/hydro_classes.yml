models:
  - name: hydro_classes
    description: >-
      One row per reservoir, with the class of its plant (Anexo 22 §1, §2). A class that is given in `hydro_plants`
      stands. Otherwise the plant takes the first class whose conditions of size, storage and freedom to follow peaks it
      meets. A monthly plant that is chained to a seasonal plant on the same river becomes seasonal too.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir]}
    columns:
      - name: reservoir
        data_type: varchar
        description: '{{ doc("reservoir") }}'
      - name: capacity_mw
        data_type: decimal(24,6)
        description: The total capacity of the units that draw on the reservoir, in MW.
      - name: firm_mwh
        data_type: decimal(24,6)
        description: >-
          The plant's firm energy (ECONF), in MWh a year. It is what the plant can generate in a dry year, at the
          probability `firm_energy_exceedance`.
      - name: days
        data_type: decimal(24,6)
        description: The number of days that the reservoir's useful volume lasts at full power.
      - name: class
        data_type: varchar
        description: >-
          The plant's class, by how long it can store water: `seasonal`, `monthly`, `weekly` or `run_of_river`. Only a
          seasonal plant's water is valued.
        data_tests:
          - accepted_values:
              arguments: {values: [seasonal, monthly, weekly, run_of_river]}
      - name: has_series
        data_type: boolean
        description: >-
          Whether the plant is simulated on each historical year's inflows, and not on their mean (Anexo 22 §4). It is
          true for a seasonal plant, and for one whose firm energy is above the share `historical_series_share` of the
          year's demand.
