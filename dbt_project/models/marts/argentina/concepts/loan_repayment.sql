-- One term per unit that still owes: the month's instalment, which goes to the loans' account (Res. 31/2020, Anexo V).
select
    {{ term(
        party='units.agent', unit='loans.unit', quantity='-1', price='loans.repayment',
        parameters=priced_by("'loan_price_energy', 'loan_price_power'"), rule="'Res. 31/2020 Anexo V'",
        counterparty="'MAINTENANCE_LOANS'"
    ) }}
from {{ ref('loan_balances') }} as loans
left join {{ ref('regulated_units') }} as units on loans.unit = units.unit
where loans.repayment > 0
