models:
  - name: primary_needs
    description: >-
      One row per zone and interval: ER and ROR, and the parts of its output that each unit is assigned first and is
      obliged to give. In a zone that exports, these are the zone's needs over its generation (Anexo 23 §5.2, §5.6).
