with weekly_pools as (
    select distinct
        week_start,
        left_over
    from {{ ref('weekly_surplus') }}
),

items as (
    select
        'secondary' as item,
        amount
    from {{ ref('secondary_regulation') }}
    union all
    select
        'forced' as item,
        amount
    from {{ ref('forced_costs') }}
    where restriction is null
    union all
    select
        'start' as item,
        amount
    from {{ ref('start_compensation') }}
    union all
    select
        'fuel_overcost' as item,
        amount
    from {{ ref('fuel_overcost') }}
    union all
    select
        'shedding_penalty' as item,
        amount
    from {{ ref('shedding_penalty') }}
    union all
    select
        'unclaimed_surplus' as item,
        -left_over as amount
    from weekly_pools
)

select
    item,
    {{ exact('sum(amount)') }} as amount
from items
where {{ has_power_charges() }}
group by item
