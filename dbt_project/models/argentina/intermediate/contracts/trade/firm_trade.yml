models:
  - name: firm_trade
    description: >-
      One row per firm import or export contract that holds in the month. It holds the contract's highest contracted
      power, and the part of that power that the market's reserves back, in MW (Anexo 30 §5.3, Anexo 38 §3.1). `agent`
      is the local party.
    data_tests:
      - unique_key:
          arguments: {columns: [contract]}
