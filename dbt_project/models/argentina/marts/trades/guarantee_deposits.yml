models:
  - name: guarantee_deposits
    description: >-
      One row per agent that must hold a guarantee deposit, holds one, or has a debt to draw from one (§4.4.2). Under
      the 1999 text, a major large user's deposit covers the coming months' forecast demand that no contract covers, at
      the probable spot price. Under the later Capítulo 4, it covers the last months' bills of a user that paid late, or
      the forecast bills of a new entrant.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [agent]}
    columns:
      - name: agent
        data_type: varchar
        description: '{{ doc("agent") }}'
      - name: required
        data_type: decimal(24,2)
        description: >-
          The deposit that is required, in currency. It is empty where a forecast, a bill or the probable spot price is
          missing, or where the rule does not apply to the agent.
      - name: held
        data_type: decimal(24,2)
        description: >-
          The deposit that the agent has lodged, before anything is drawn, in currency. It is 0 where none is given.
      - name: drawn
        data_type: decimal(24,2)
        description: The unpaid debt that is taken from the deposit, in currency. It is at most `held`.
      - name: still_owed
        data_type: decimal(24,2)
        description: The unpaid debt that the deposit does not cover, in currency.
      - name: to_add
        data_type: decimal(24,2)
        description: >-
          What the agent must add to bring its deposit to `required` after the draw, in currency. It is never negative.
          It is only what was drawn where `required` is empty, or differs from `held` by no more than the parameter
          `deposit_adjustment_share`. It is empty where `required` is empty and nothing was drawn.
      - name: days_to_refill
        data_type: integer
        description: The number of days that the agent has to refill its deposit. It is empty where nothing was drawn.
