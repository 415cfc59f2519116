models:
  - name: firm_exports
    description: >-
      One row per seller and day on which it has a firm export. It holds the contracted power of all the seller's firm
      exports, and the part of that power that the market's reserves back, in MW (§2.5.3.3.2, Anexo 30 §5.3).
    data_tests:
      - unique_key:
          arguments: {columns: [agent, date]}
