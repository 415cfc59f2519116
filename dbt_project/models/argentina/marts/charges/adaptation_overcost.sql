{{ given_amount('adaptation_overcost', '§2.5.3.6', 'POWER_FUND') }}
