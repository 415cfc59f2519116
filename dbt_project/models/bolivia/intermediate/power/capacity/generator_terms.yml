models:
  - name: generator_terms
    description: >-
      One row per month in `capacity_months`, unit and payment for capacity (ROME arts. 68, 69). `firm_capacity_pay` and
      `cold_reserve_pay` are reduced by the unit's unavailability. The discounts on firm capacity then fund
      `generated_peak_pay`, at one price per MW of at most the basic price (ADIC, PBP). When November settles the past
      year again, the whole year's discounts are pooled, and the limit is the node's price (art. 61).
    data_tests:
      - unique_key:
          arguments: {columns: [month, concept, unit]}
