models:
  - name: reservoir_programme
    description: >-
      One row per reservoir and date: its natural inflow, what it releases and spills, and its volume as the day ends
      (Anexo 22 §5, ROME art. 40).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir, date]}
    columns:
      - name: reservoir
        data_type: varchar
        description: '{{ doc("reservoir") }}'
      - name: date
        data_type: date
        description: '{{ doc("date") }}'
      - name: inflow_m3_per_s
        data_type: decimal(24,6)
        description: The mean natural inflow, in m³/s.
      - name: released_hm3
        data_type: decimal(24,6)
        description: All that leaves the reservoir, spill included, in hm³.
      - name: spilled_hm3
        data_type: decimal(24,6)
        description: The part of that which is spilled, in hm³.
      - name: closing_hm3
        data_type: decimal(24,6)
        description: The volume at the end of the day, in hm³.
      - name: closing_metres
        data_type: decimal(24,6)
        description: The level at that volume, in metres. It is null where `reservoir_curves` does not reach it.
