with instalments as (
    select
        *,
        case
            when repayment = opening_balance then 'balance'
            when due_by_energy >= due_by_power then 'energy'
            else 'power'
        end as basis
    from {{ ref('loan_balances') }}
    where repayment > 0
)

{% set quantity %}
    -case loans.basis
        when 'energy' then {{ exact('loans.generated_mwh') }}
        when 'power' then loans.available_mw
        else {{ exact('loans.opening_balance') }}
    end
{% endset %}
{% set price %}
    case loans.basis when 'energy' then loans.energy_price when 'power' then loans.power_price else 1 end
{% endset %}
select
    {{ term(
        party='units.agent', unit='loans.unit', detail='loans.basis', quantity=quantity, price=price,
        parameters=priced_by("'loan_price_energy', 'loan_price_power'"), rule="'Res. 31/2020 Anexo V'",
        counterparty="'MAINTENANCE_LOANS'"
    ) }}
from instalments as loans
left join {{ ref('regulated_units') }} as units on loans.unit = units.unit
