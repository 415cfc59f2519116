models:
  - name: reserve_forfeits
    description: >-
      One row per unit, reserve service and item of pay that a failed call takes back. The item is a spot interval's
      pay, or a week's pay for reliability reserve. `times` is the multiple of that pay that is lost, and where failed
      calls overlap the largest multiple counts. Under the 1999 Anexo 36 a stopped unit loses the day's pay, and a
      spinning unit loses nothing (§5.3). Under the later Anexo 36 the loss starts when the reserve was due, and depends
      on the share that was not delivered (§5.1.1, §5.2.2).
    data_tests:
      - unique_key:
          arguments: {columns: [unit, service, start, detail]}
