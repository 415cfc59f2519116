models:
  - name: capacity_holders
    description: >-
      One row per international interconnection and agent that holds firm transport on it. It holds the agent's
      capacity, its part of the capacity that nobody holds (Anexo 30 §8.3.6.5), and what it could transfer to others,
      for good or for a time (Anexo 30 §8.3.3.3, §8.3.3.4).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [node, agent]}
    columns:
      - name: node
        data_type: varchar
        description: '{{ doc("argentina_border_node") }}'
      - name: agent
        data_type: varchar
        description: The code of the agent that holds the capacity.
      - name: import_mw
        data_type: decimal(24,6)
        description: TFIRIMP, the firm transport that it holds for imports, in MW.
      - name: export_mw
        data_type: decimal(24,6)
        description: TFIREXP, the firm transport that it holds for exports, in MW.
      - name: mw
        data_type: decimal(25,6)
        description: The sum of `import_mw` and `export_mw`, in MW.
      - name: initial_mw
        data_type: decimal(24,6)
        description: >-
          The capacity that it first asked for as an initiator of the line, both directions added up, in MW. It is 0 for
          a later holder.
      - name: transferable_import_mw
        data_type: decimal(24,6)
        description: >-
          The import capacity that it could transfer for good, in MW: `import_mw` less the transport committed to its
          firm imports in this month. It is negative where it has committed more than it holds.
      - name: temporary_import_mw
        data_type: decimal(24,6)
        description: >-
          The import capacity that it could transfer for a time, in MW: the transport committed to its firm imports less
          their contracted power. It is the lowest such figure over the months that the parameter `transfer_months`
          counts, starting with this one.
      - name: transferable_export_mw
        data_type: decimal(24,6)
        description: >-
          The export capacity that it could transfer for good, in MW: `export_mw` less the transport committed to its
          firm exports in this month. It is negative where it has committed more than it holds.
      - name: temporary_export_mw
        data_type: decimal(24,6)
        description: >-
          The export capacity that it could transfer for a time, in MW. It is worked out from its firm exports in the
          same way as `temporary_import_mw`.
      - name: file
        data_type: varchar
        description: '{{ doc("file") }}'
      - name: line
        data_type: integer
        description: '{{ doc("line") }}'
      - name: unassigned_mw
        data_type: decimal(24,6)
        description: >-
          Its part of the capacity that nobody holds, both directions added up, in MW. Holders share that capacity in
          proportion to `mw`.
