models:
  - name: reserve_earnings
    description: >-
      One row per item of a unit's reserve pay and agent that receives a part of it. The items are those of
      `unit_earnings` and `weekly_surplus`. The buyers in `reserve_holders` receive their shares, and the unit's owner
      receives the rest (§2.5.2.4; Anexo 39 §4, §7). A buyer that is a consumer takes its part as a credit on its
      charges for power, which `is_credit` marks.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, unit, service, start, detail]}
