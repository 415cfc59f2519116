models:
  - name: units_out_of_service
    description: >-
      One row per unit and span of the month in which no main meter measures its output: before the first is installed
      and after the last is removed. The unit has no power available then (in place of Anexo 24). Spans do not overlap.
