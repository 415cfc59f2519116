-- One term per transmitter and node: withdrawals less firm capacity at the peak (ROME art. 80).
{{ capacity_concept('peak_tariff_income', 80) }}
