models:
  - name: reserve_levels
    description: >-
      One row per seasonal reservoir and month of the year ahead, with the volume that its generator may not offer
      (Anexo 22 §3.4). Water is worth more as a reservoir empties. Below this volume it is worth more than the highest
      value that may be declared, so it is kept in reserve.
    config:
      tags: [update]
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [reservoir, month]}
    columns:
      - name: reservoir
        data_type: varchar
        description: '{{ doc("reservoir") }}'
      - name: month
        data_type: date
        description: '{{ doc("month") }}'
      - name: highest_value
        data_type: decimal(24,6)
        description: >-
          The highest water value that may be declared, in currency per MWh. It is the larger of a share of the first
          failure cost, and the highest fuel cost of any thermal unit plus the margin `cost_cap_margin`.
      - name: reserve_hm3
        data_type: decimal(24,6)
        description: >-
          The volume that is kept in reserve, in hm³, including the reservoir's minimum volume. It equals that minimum
          where the water is never worth more than `highest_value`.
