models:
  - name: cost_caps
    description: >-
      One row per thermal unit, fuel, day and time band. It holds the most that a declared cost may count for (Valor
      Máximo Reconocido), in currency per MWh (Anexo 13 §3). The cap is the fuel cost of one MWh at the reference price,
      raised by the parameter `cost_cap_margin`. In the peak band, a steam or combined-cycle unit adds the cost of one
      start, spread over its capacity and the peak hours of the week's working days.
    data_tests:
      - unique_key:
          arguments: {columns: [unit, fuel, date, band]}
