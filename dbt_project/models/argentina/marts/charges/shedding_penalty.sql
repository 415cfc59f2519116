{{ given_amount('shedding_penalty', '§2.5.3.4.1', 'POWER_FUND') }}
