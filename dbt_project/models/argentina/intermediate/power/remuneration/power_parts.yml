models:
  - name: power_parts
    description: >-
      One row per row of `power_evaluations` and part of the power that is paid: `guaranteed` or `base` (Res. 31/2020,
      Anexo II §5.3, §5.4). A unit that reaches its guaranteed power (DIGO) is paid the guaranteed price for the DIGO,
      and the base price for the rest. A unit that falls short is paid for all its power at the higher of the base price
      and the guaranteed price times DRP/DIGO. A unit with no DIGO is paid the base price.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, month, evaluation, part]}
