models:
  - name: power_demand
    description: >-
      One row per consumer, where the charges for power are settled. It holds the two quantities on which those charges
      rest: the demand in the paid hours (COMPOT, §2.5.3.2.2) and the maximum requirement (REQMAX, §2.5.3.1.2). Unbacked
      imports are the part of a consumer's firm imports that the market's reserves do not back.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
    columns:
      - name: agent
        data_type: varchar
        description: The code of the distributor, large user or self-generator.
      - name: paid_hours_mwh
        data_type: decimal(24,6)
        description: >-
          COMPOT, the consumer's demand in the paid hours less its nominated firm imports, in MWh. No interval counts
          for less than 0.
      - name: highest_mw
        data_type: decimal(24,6)
        description: >-
          Its highest quarter-hour demand in the paid hours, less its unbacked imports in that interval, in MW. It may
          be negative, as for a self-generator that always injects.
      - name: highest_at
        data_type: timestamp
        description: The start of that quarter hour, in the market's local time. In a tie it is the earliest.
      - name: declared_mw
        data_type: decimal(24,6)
        description: >-
          Its declared power less the contracted power of its unbacked imports, in MW. It is empty where it has neither
          a stated power nor a forecast.
      - name: maximum_mw
        data_type: decimal(24,6)
        description: REQMAX, the larger of `highest_mw` and `declared_mw`, in MW. It is never negative.
      - name: quality
        data_type: varchar
        description: '{{ doc("quality") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [measured, backup, estimated]}
      - name: file
        data_type: varchar
        description: >-
          {{ doc("file") }} It is that of the consumer's row in `agent_months`, and is empty where there is no such row.
      - name: line
        data_type: integer
        description: >-
          {{ doc("line") }} It is empty where `file` is empty.
