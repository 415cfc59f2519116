{{ ledger_of(charges()) }}
