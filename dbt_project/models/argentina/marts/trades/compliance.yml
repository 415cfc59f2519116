models:
  - name: compliance
    description: >-
      One row per party, requirement and subject that the requirement is checked for. The requirements are those of the
      term market (§4.4 to §4.6), of foreign trade (Anexo 30), of interruptible users (Anexo 38) and of the operator's
      budget (§2.9). A requirement that is not met is reported, and the month is still settled as given.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [party, requirement, subject]}
    columns:
      - name: party
        data_type: varchar
        description: >-
          The code of the agent that must meet the requirement, or `OPERATOR_ACCOUNT` for the operator's budget.
      - name: subject
        data_type: varchar
        description: >-
          What is checked, where the party may have several: a contract, a spot offer, a unit, a node or an interval. A
          contract or offer may be followed by a time band, a week or an interval. It is empty where the party is
          checked as a whole.
      - name: requirement
        data_type: varchar
        description: >-
          What is required. For buyers: `cover` (the least demand under contract), `contracted_energy`,
          `contracted_peak`, `contracted_shares`, `remainder_contracts` and `reserve_bought` (the most that may be
          contracted), and `deposit_to_add` (no deposit is owed). For distributors' contracts: `contract_length`, and
          `working_day_curve` (no less power on working days than on others). For sellers: `power_sold`, `energy_sold`,
          `reserve_sold` and `reserve_contracts` (the most that may be sold). For firm trade: `monthly_energy`,
          `nominated_power`, `weekly_deviation`, `backed_import` and `spare_firm_transport`. For borders and spot trade:
          `border_deviation`, `exportable_surplus` and `import_with_spill`. For interruptible users:
          `interruptible_power` (the least offer) and `uninterruptible_contracts` (no guaranteed contract for all demand
          without a clause of interruption). For the operator: `operator_budget` (at most a share of the month's sales).
        data_tests:
          - accepted_values:
              arguments:
                values: [
                  cover, contracted_energy, contracted_peak, contracted_shares, remainder_contracts, reserve_bought,
                  deposit_to_add, contract_length, working_day_curve, power_sold, energy_sold, reserve_sold,
                  reserve_contracts, monthly_energy, nominated_power, weekly_deviation, backed_import,
                  spare_firm_transport, border_deviation, exportable_surplus, import_with_spill, interruptible_power,
                  uninterruptible_contracts, operator_budget,
                ]
      - name: article
        data_type: varchar
        description: The article that sets the requirement.
      - name: value
        data_type: decimal(24,6)
        description: >-
          The party's figure, in the unit that `measure` names. It is empty where an input that it needs is missing.
      - name: must_be
        data_type: varchar
        description: Whether `value` must be `at most` or `at least` the bound.
        data_tests:
          - accepted_values:
              arguments: {values: [at most, at least]}
      - name: bound
        data_type: decimal(24,6)
        description: The limit, in the unit that `measure` names. It is empty where an input that it needs is missing.
      - name: measure
        data_type: varchar
        description: >-
          The unit of `value` and `bound`: `MWh`, `MW`, `currency`, `months`, `count`, or `share`, in which 1 is 100 %.
        data_tests:
          - accepted_values:
              arguments: {values: [MWh, MW, currency, months, count, share]}
      - name: is_met
        data_type: boolean
        description: >-
          True where the requirement is met, and false where it is not. It is empty where `value` or `bound` is empty.
