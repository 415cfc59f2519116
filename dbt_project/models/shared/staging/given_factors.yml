models:
  - name: given_factors
    description: >-
      One row per node and interval: its node factor as given (§2.4.2). With `lines` it is 1, and the dispatch derives
      it.
