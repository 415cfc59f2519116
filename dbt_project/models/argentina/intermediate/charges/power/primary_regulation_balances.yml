models:
  - name: primary_regulation_balances
    description: >-
      One row per area that is charged for primary frequency regulation, with its balance for the month (SALRPF,
      §2.5.3.4.1). The balance is the value of the regulation that units gave beyond their obligation, less the value of
      what they fell short by. The Market's area bears the balance of the Market's zone. The areas of a zone that is
      split off share that zone's balance by their demand.
    data_tests:
      - unique_key:
          arguments: {columns: [charged_area]}
