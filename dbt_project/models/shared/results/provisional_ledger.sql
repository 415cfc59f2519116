{{ ledger_of(daily_charges()) }}
