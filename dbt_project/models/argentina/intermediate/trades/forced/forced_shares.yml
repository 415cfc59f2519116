models:
  - name: forced_shares
    description: >-
      One row per restriction, forced unit, item of cost and agent that asked for the forced generation or is
      responsible for it. It holds that agent's share of the month's cost (§2.6; Anexo 14 §3.4, §3.5.3, §4.3). Agreed
      shares are used where they are given. Otherwise a restriction in transmission is shared by transport charges, or
      falls on the transmitter if one asked for it. Any other restriction is shared by consumption.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [restriction, unit, item, agent]}
    columns:
      - name: restriction
        data_type: varchar
        description: The code of the restriction, as in the input table `restrictions`.
      - name: kind
        data_type: varchar
        description: >-
          Where the restriction lies: `distribution`, `transmission`, or `voltage` for a lack of voltage control.
        data_tests:
          - accepted_values:
              arguments: {values: [distribution, transmission, voltage]}
      - name: unit
        data_type: varchar
        description: The code of the unit that was forced to generate.
      - name: generator
        data_type: varchar
        description: The code of the agent that owns the unit.
      - name: item
        data_type: varchar
        description: >-
          What is paid for: `energy` (the overcost of forced energy), or under an agreement also `power` (available
          power in the paid hours) or `start`.
        data_tests:
          - accepted_values:
              arguments: {values: [energy, power, start]}
      - name: has_agreement
        data_type: boolean
        description: >-
          True where an agreement for forced generation (Acuerdo de Generación Obligada) covers the unit and the
          restriction.
      - name: is_bilateral
        data_type: boolean
        description: >-
          True for an agreement for distribution. Its parties bill each other, so the share is in `contract_bills` and
          not in the ledger.
      - name: quantity
        data_type: decimal(24,6)
        description: >-
          The item's whole quantity in the month: MWh for `energy`, MW times hours for `power`, and a count for `start`.
      - name: total
        data_type: decimal(24,2)
        description: The item's whole cost in the month, in currency, before it is shared.
      - name: agent
        data_type: varchar
        description: The code of the agent that bears this share.
      - name: weight
        data_type: decimal(24,6)
        description: >-
          The figure by which the agent's share is set: its agreed share from 0 to 1, its transport charges in currency,
          or its consumption in MWh. It is 1 for a sole payer, and for every payer where all the weights would be 0.
          Where a transmitter asked, it is 1 for the transmitter and 0 for the others.
      - name: all_weights
        data_type: decimal(38,6)
        description: The sum of `weight` over the agents that share the item.
      - name: share
        data_type: decimal(24,2)
        description: >-
          What the agent pays, in currency, as a positive amount. The shares of an item add up to `total` to the cent.
