{{ given_amount('reactive', '§2.8', 'REACTIVE_ACCOUNT') }}
