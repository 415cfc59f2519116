models:
  - name: seller_sales
    description: >-
      One row per agent that sells by contract in the month, with the energy and the power that count against its limits
      (§4.6.4.2, §4.6.4.3). Imports are left out. Under the 1999 text, the power is the sum of each contract's own peak.
      Under the later text it is the peak of all the contracts together, a small user (GUME or GUPA) counts at its
      declared power, and only reserve contracts of first priority count.
    data_tests:
      - unique_key:
          arguments: {columns: [seller]}
