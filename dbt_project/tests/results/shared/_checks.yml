data_tests:
  - name: completeness
    description: >-
      Every metered party has energy in every interval.

  - name: contract_rules_are_kept
    description: >-
      No party breaches a rule of the term market on contract limits, cover of demand or deposits. The table
      `compliance` lists every requirement.

  - name: energy_balance_is_plausible
    description: >-
      Losses lie between zero and their limit in every interval. A workspace with one agent, or with given prices and no
      unit, holds only a part of the market, and is not checked.

  - name: every_amount_has_an_account
    description: >-
      Each line of the ledger has an amount, and each of its two sides is a listed agent or fund. Any other line would
      be on nobody's statement. The ledger's total is not checked, because each line's other side is written as its
      opposite.

  - name: no_failure_or_surplus
    description: >-
      No failure machine is dispatched (Anexo 5 §4), no metered generation is left over, and no reserve is missing.

  - name: node_factors_converged
    description: >-
      Where `lines` is given, each day's node factors and losses agree with that day's flows, and no node factor is held
      at its limit of 0.01 or 10 (§3.2.2). Each day's schedule is within `dispatch_gap` at its own node factors.

  - name: units_cost_less_than_failure
    description: >-
      No load is left to a failure machine while a unit stands idle because it costs more than that machine (Anexo 5
      §4).

  - name: water_goes_as_planned
    description: >-
      No declared band of water is cut, each day follows the weekly programme, issued days overdraw no limit, and each
      reservoir reaches its closing volume.
      Each compensating dam has room for the swing in its level plus a margin (Anexo 22 §3.5, §6.2; §3.2.4.1).
