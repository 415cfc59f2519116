models:
  - name: foreseen_cuts
    description: >-
      One row per consumer and interval in which its area's demand cannot be met: its indicative cut (§3.1.3.1,
      §3.2.4.4; ROME art. 46). Interruptible power is cut first. The rest is shared in proportion to the demand that
      is left.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent, start]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: start
        data_type: timestamp
        description: '{{ doc("start") }}'
      - name: demand_mw
        data_type: decimal(24,6)
        description: The forecast demand, in MW.
      - name: interrupted_mw
        data_type: decimal(24,6)
        description: The interruptible power that is called, in MW.
      - name: cut_mw
        data_type: decimal(24,6)
        description: The demand that is cut beyond that, in MW.
