{{ charged('reserve') }}
union all
{{ earnings("is_credit and service not in ('medium_term', 'called_base')") }}
union all
select
    {{ term(
        party='charges.agent', detail="'penalty_credit'", quantity='charges.amount', price='prices.price',
        rule="'Res. 545/99 §3.2.3.4'", counterparty="'POWER_FUND'", is_price_exact=true
    ) }}
from (
    select
        agent,
        sum(amount) as amount
    from {{ ref('initial_power_charges') }}
    where charge = 'reserve'
    group by agent
) as charges
inner join {{ ref('power_prices') }} as prices on prices.kind = 'penalty_credit'
