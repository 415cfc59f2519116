with by_factor as (
    select
        service,
        factor_at_market,
        sum({{ times('quantity', 'price') }}) as amount
    from {{ ref('unit_earnings') }}
    where requester is null and {{ has_power_charges() }}
    group by service, factor_at_market
)

select
    service,
    sum({{ scaled('amount', 'factor_at_market') }}) as amount
from by_factor
group by service
