sources:
  - name: inputs
    tables:
      - name: filed_prices
        description: Prices in $/MW a month, as Pampa Energía's 20-F for 2023 reports them. They cover only some months.
        config:
          meta: {optional: true}
        columns:
          - {name: parameter, data_type: text}
          - {name: from, data_type: time}
          - {name: to, data_type: time}
          - {name: price, data_type: number}

data_tests:
  - name: prices_match_the_filing
    description: In a month that the filing covers, each of its prices is within 3 pesos of ours.
