models:
  - name: compliance
    description: >-
      One row per agent and requirement of the term market (§4.4, §4.6, Anexos 30 and 38) or of the operator's budget
      (§2.9). A breach stops nothing. Where a figure is lacking, so is the verdict.
