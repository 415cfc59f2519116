{{ given_amount('fuel_overcost', '§2.5.3.4.1', 'POWER_FUND') }}
