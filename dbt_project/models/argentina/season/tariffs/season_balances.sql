select
    fund,
    {{ cents('first(balance order by is_given desc)') }} as balance
from (
    select
        fund,
        balance,
        true as is_given
    from {{ source('inputs', 'opening_balances') }}
    where month = {{ months_on(first_day(), -1) }}
    union all
    select
        fund,
        balance,
        false as is_given
    from {{ source('inputs', 'recorded_balances') }}
    where month = {{ months_on(first_day(), -2) }} and balance is not null
)
group by fund
