models:
  - name: spot_peak_shares
    description: >-
      One row per owner of units that has firm capacity left after its contracts. The peak power that buyers take in the
      spot market is attributed to these owners in proportion to that spare capacity (ROME art. 73). A distributor's
      contracts serve its demand, so they do not change the spare capacity of its own units (art. 11). Nothing here
      changes the ledger.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: spare_mw
        data_type: decimal(24,6)
        description: >-
          The agent's firm capacity, in MW. For a generator, the peak power that it sells under contracts is subtracted,
          and what it buys is added.
      - name: mw
        data_type: decimal(24,6)
        description: The agent's part of the peak power that is bought in the spot market, in MW.
