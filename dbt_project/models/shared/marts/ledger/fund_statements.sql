with movements as (
    select
        unnest([party, counterparty]) as fund,
        unnest([amount, -amount]) as amount
    from {{ ref('ledger') }}
    where counterparty is not null
)

select
    funds.fund,
    {{ cents('coalesce(given.balance, earlier.balance)') }} as opening_balance,
    {{ cents('coalesce(sum(movements.amount) filter (where movements.amount > 0), 0)') }} as inflow,
    {{ cents('coalesce(-sum(movements.amount) filter (where movements.amount < 0), 0)') }} as outflow,
    {{ cents('opening_balance + inflow - outflow') }} as closing_balance
from {{ source('inputs', 'funds') }} as funds
left join movements on funds.fund = movements.fund
left join
    {{ source('inputs', 'opening_balances') }} as given
    on funds.fund = given.fund and {{ is_this_month('given.month') }}
left join {{ source('inputs', 'earlier_balances') }} as earlier on funds.fund = earlier.fund
group by funds.fund, given.balance, earlier.balance
having count(movements.fund) > 0 or opening_balance is not null
