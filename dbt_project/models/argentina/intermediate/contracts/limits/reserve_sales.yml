models:
  - name: reserve_sales
    description: >-
      One row per seller and unit with a reserve contract in the month (§4.5.1.2, §4.5.1.3). `mw` is the most that is
      sold from the unit at one priority in any interval, and `contracts` is the most contracts that it has at once.
      `may_sell` says whether the seller may sell this reserve at all. The 1999 text allows only a generator's thermal
      units, and the later text any unit of a generator or cogenerator.
    data_tests:
      - unique_key:
          arguments: {columns: [agent, unit]}
