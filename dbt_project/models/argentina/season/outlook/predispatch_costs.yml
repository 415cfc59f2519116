models:
  - name: predispatch_costs
    description: >-
      One row per thermal unit, fuel, month of the year ahead and time band, with the cost that the predispatch uses
      (Anexo 37 §5.1). It is the unit's mean declared cost in the same calendar month over the last 36 months, or else
      in all the months on record. For a month in which the unit declared nothing, the costs of similar units are scaled
      by its heat rate. Similar units have the same technology, and are in the same plant if it has any. With no record
      at all, the cost is that of the fuel alone. `origin` is `declared`, `like_units` or `fuel`.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, fuel, month, band]}
