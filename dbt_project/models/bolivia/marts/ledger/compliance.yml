models:
  - name: compliance
    description: >-
      One row per party and requirement of the regulation, with whether the party meets it. A distributor must cover
      most of its peak with contracts or with its own firm capacity (ROME art. 12), and may not sell more peak power
      than it buys (art. 11). The Committee's budget must be within its cap (art. 3), which is judged on this month's
      figures alone. Nothing here changes the ledger.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, requirement, subject]}
    columns:
      - name: party
        data_type: varchar
        description: The code of the distributor, or `COMMITTEE`.
      - name: subject
        data_type: varchar
        description: Always empty, because each of Bolivia's requirements applies to the party as a whole.
      - name: requirement
        data_type: varchar
        description: >-
          What is tested: `contracted_peak` (the peak power that a distributor buys under contracts), `resold_peak` (the
          peak power that it sells under contracts) or `committee_budget` (the Committee's monthly budget).
        data_tests:
          - accepted_values:
              arguments: {values: [contracted_peak, resold_peak, committee_budget]}
      - name: article
        data_type: varchar
        description: >-
          The article that sets the requirement: `ROME art. 12`, `ROME art. 11` or `ROME art. 3`, in the same order.
        data_tests:
          - accepted_values:
              arguments: {values: [ROME art. 12, ROME art. 11, ROME art. 3]}
      - name: value
        data_type: decimal(24,6)
        description: The party's figure, in the unit that `measure` names.
      - name: must_be
        data_type: varchar
        description: >-
          How the value must compare with the bound: `at least` or `at most`.
        data_tests:
          - accepted_values:
              arguments: {values: [at least, at most]}
      - name: bound
        data_type: decimal(24,6)
        description: The limit that the requirement sets, in the unit that `measure` names.
      - name: measure
        data_type: varchar
        description: >-
          The unit of the value and the bound: `MW` or `currency`.
        data_tests:
          - accepted_values:
              arguments: {values: [MW, currency]}
      - name: is_met
        data_type: boolean
        description: Whether the requirement is met. It is empty where the value or the bound is empty.
