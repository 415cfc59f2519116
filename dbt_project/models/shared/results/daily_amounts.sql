{{ amounts_by_day(daily_charges()) }}
