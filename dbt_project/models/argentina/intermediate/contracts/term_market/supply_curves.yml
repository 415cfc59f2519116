models:
  - name: supply_curves
    description: >-
      One row per supply contract and interval, with the energy of its curve (PCONT, §4.5.2.5). A fixed contract has its
      own power, or what crossed the border if it is an import or export. Any other contract takes a share of the
      buyer's demand. That demand is the forecast if the contract says so, and otherwise the real demand, kept within
      the contract's tolerance of the forecast. `asked_mwh` is the curve less any interruption (§4.5.2.11; later
      §4.5.2.12.1).
    data_tests:
      - unique_key:
          arguments: {columns: [contract, start]}
