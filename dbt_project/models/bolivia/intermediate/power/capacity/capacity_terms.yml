models:
  - name: capacity_terms
    description: >-
      One row per term of every payment and charge for capacity, in each month of `capacity_months` (ROME arts. 68, 71).
      It is the union of `generator_terms`, `consumer_terms` and `transmitter_terms`. `concept` names the charge, and
      the amount is the quantity times the price times the factor. Each charge selects this month's rows, and
      `capacity_resettlement` selects those of the past months.
    config:
      meta:
        no_key: >-
          It includes the rows of `consumer_terms`, which have no key, and later models sum them.
