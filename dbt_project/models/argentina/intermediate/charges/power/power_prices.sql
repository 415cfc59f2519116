with penalties as (
    select -sum(amount) as amount
    from
        (
            select amount from {{ ref('flexible_demand_penalty') }}
            union all
            select amount from {{ ref('interruption_penalty') }}
        )
),

charged as (
    select sum(amount) as amount from {{ ref('initial_power_charges') }}
    where charge = 'reserve'
    having count(*) > 0
),

prices as (
    select * from {{ ref('applied_power_prices') }}
    union all by name
    select
        'penalty_credit' as kind,
        {{ ratio(divide('penalties.amount', 'charged.amount')) }} as price
    from penalties
    cross join charged
    where penalties.amount > 0 and charged.amount > 0 and not {{ has_published_prices() }}
)

select
    kind,
    area,
    price,
    file,
    line,
    cast({{ month('month_start') }} as date) as month
from prices
