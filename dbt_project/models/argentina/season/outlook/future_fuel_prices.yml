models:
  - name: future_fuel_prices
    description: >-
      One row per month ahead and liquid fuel: the New York price of the month before it, fuel oil's by way of crude and
      gas oil, and the mean at La Plata over its season, in US dollars (Anexo 13 §5.2.2, §5.2.3). The last future holds
      on.
