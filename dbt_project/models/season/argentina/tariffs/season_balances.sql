-- One row per fund or account: its balance a month before the quarter starts, as given or as on record (§2.4.5).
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
