models:
  - name: interconnection_terms
    description: >-
      One row per international interconnection. It holds the month's canon, which the holders of capacity pay to the
      transmitter, and the regulated toll, which other users pay to the holders (Anexo 30 §8.3.4, §8.3.5).
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [node]}
    columns:
      - name: node
        data_type: varchar
        description: '{{ doc("argentina_border_node") }}'
      - name: transmitter
        data_type: varchar
        description: The code of the transmitter that is paid the canon.
      - name: period
        data_type: varchar
        description: >-
          `amortisation` while the line is being paid off, and `operation` afterwards.
        data_tests:
          - accepted_values:
              arguments: {values: [amortisation, operation]}
      - name: capacity_mw
        data_type: decimal(24,6)
        description: INTMAX, the line's capacity in each direction, in MW.
      - name: canon
        data_type: decimal(24,2)
        description: >-
          The month's canon, in currency: a twelfth of the yearly canon, plus the month's premiums for quality less its
          penalties.
      - name: utilisation
        data_type: decimal(24,6)
        description: >-
          %UTIL, the expected use of the capacity, as a share from 0 to 1. It is 1 in the period of operation. Before
          that it is the largest of the parameter `least_utilisation`, the use found at the last review, and the use by
          contracts plus a part of the free capacity.
      - name: toll
        data_type: decimal(24,6)
        description: >-
          The regulated toll, in currency per MWh. Unless the regulator's toll is given, it is the yearly canon divided
          by the product of the capacity, the hours of the year and `utilisation`.
      - name: file
        data_type: varchar
        description: '{{ doc("file") }}'
      - name: line
        data_type: integer
        description: '{{ doc("line") }}'
