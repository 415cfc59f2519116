{% set penalty_credit %}(select price from {{ ref('power_prices') }} where kind = 'penalty_credit'){% endset %}

with purchases as (
    select
        purchases.kind,
        prices.price,
        {{ times('purchases.quantity', "if(purchases.kind = 'services', purchases.adaptation_factor, 1)") }} as quantity
    from {{ ref('power_purchases') }} as purchases
    inner join {{ ref('applied_power_prices') }} as prices
        on purchases.kind = prices.kind and purchases.area = coalesce(prices.area, purchases.area)
    where not purchases.is_spared and not {{ has_published_prices() }}
),

weekly_pools as (
    select distinct
        week_start,
        pool,
        left_over
    from {{ ref('weekly_surplus') }}
),

items as (
    select
        'demand_charges' as item,
        amount
    from {{ ref('initial_power_charges') }}
    union all
    select
        'purchases_at_monthly_prices' as item,
        -{{ scaled('quantity', 'price') }} as amount
    from purchases
    union all
    select
        'costs_of_monthly_prices' as item,
        amount
    from {{ ref('power_costs') }}
    where kind in (select purchases.kind from purchases)
    union all
    select
        'penalty_credit' as item,
        -{{ scaled('amount', penalty_credit) }} as amount
    from {{ ref('initial_power_charges') }}
    where charge = 'reserve'
    union all
    select
        'reserves' as item,
        -{{ scaled(times('quantity', 'price'), 'factor') }} as amount
    from {{ ref('unit_earnings') }}
    where requester is null
    union all
    select
        'primary_regulation' as item,
        -{{ times('assigned_mwh - obliged_mwh', 'price') }} as amount
    from {{ ref('primary_pay') }}
    union all
    select
        'secondary_regulation' as item,
        -{{ scaled(times('mwh', 'price'), 'efficiency') }} as amount
    from {{ ref('secondary_pay') }}
    union all
    select
        'compensations' as item,
        -amount as amount
    from {{ ref('weekly_compensations') }}
    union all
    select
        'surplus_power' as item,
        left_over - pool as amount
    from weekly_pools
    union all
    select
        'spot_power' as item,
        {{ scaled(times('mwh', 'price'), 'adaptation_factor') }} as amount
    from {{ ref('spot_power') }}
    union all
    select
        'forced_generation' as item,
        -amount as amount
    from {{ ref('forced_costs') }}
    where restriction is null
    union all
    select
        'given_charges' as item,
        amount
    from {{ source('inputs', 'given_charges') }}
    where charge in ('fuel_overcost', 'shedding_penalty', 'adaptation_overcost') and {{ is_this_month('month') }}
    union all
    select
        'contract_transport' as item,
        {{ scaled(times('legs.mwh', 'paid.price'), '(1 - nodes.adaptation_factor)') }} as amount
    from {{ ref('transport_legs') }} as legs
    inner join {{ ref('paid_intervals') }} as paid on legs.start = paid.start
    inner join {{ source('inputs', 'nodes') }} as nodes on legs.node = nodes.node
    where {{ in_force('ar-2002') }}
)

select
    item,
    {{ exact('sum(amount)') }} as amount
from items
group by item
