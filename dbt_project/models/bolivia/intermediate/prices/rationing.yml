models:
  - name: rationing
    description: >-
      One row per consumer and interval of deficit, as given or as dispatched: what it wanted, what its sellers' own and
      bought generation covers, and its cut, by its part of the demand that is left uncovered (ROME art. 47). A deficit
      stays in its zone (art. 17): the area that it is given for, all the others, or those that share a price.
