with pools as (
    select
        week_start,
        -sum(amount) as amount
    from (
        select
            week_start,
            amount
        from {{ ref('weekly_compensations') }}
        union all
        select
            {{ week_of('start') }} as week_start,
            amount
        from {{ ref('spot_power_purchase') }}
        union all
        select
            {{ week_of('start') }} as week_start,
            amount
        from {{ source('inputs', 'earlier_spot_power') }}
    )
    where {{ ends_this_month('week_start') }} and {{ has_reserves() }}
    group by week_start
),

lengths as (
    select
        {{ week_of('date') }} as week_start,
        count(*) as intervals
    from {{ ref('intervals') }}
    group by all
),

bought as (
    select
        holders.unit,
        lengths.week_start,
        holders.agent,
        holders.contract,
        {{ divide('sum(holders.share)', 'lengths.intervals') }} as share
    from {{ ref('reserve_holders') }} as holders
    inner join lengths on lengths.week_start = {{ week_of('holders.start') }}
    where not holders.is_short_term_only
    group by holders.unit, lengths.week_start, holders.agent, holders.contract, lengths.intervals
),

holders as (
    select * from bought
    union all
    select
        weeks.unit,
        weeks.week_start,
        units.agent,
        null as contract,
        1 - coalesce(sum(bought.share), 0) as share
    from {{ ref('reserve_weeks') }} as weeks
    inner join {{ source('inputs', 'units') }} as units on weeks.unit = units.unit
    left join bought on weeks.unit = bought.unit and weeks.week_start = bought.week_start
    group by weeks.unit, weeks.week_start, units.agent
),

in_breach as (
    select
        breaches.week_start,
        units.agent
    from {{ source('solved', 'reserve_breaches') }} as breaches
    inner join {{ source('inputs', 'units') }} as units on breaches.for_unit = units.unit
),

claims as (
    select
        holders.unit,
        holders.week_start,
        holders.agent,
        holders.contract,
        weeks.power_price as price,
        nodes.adaptation_factor,
        {{ six_places(scaled(times('weeks.surplus_mw', 'weeks.hours'), 'holders.share')) }} as quantity
    from {{ ref('reserve_weeks') }} as weeks
    inner join holders on weeks.unit = holders.unit and weeks.week_start = holders.week_start
    inner join {{ source('inputs', 'units') }} as units on weeks.unit = units.unit
    inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
    anti join in_breach on holders.agent = in_breach.agent and holders.week_start = in_breach.week_start
    where quantity > 0 and not {{ is_regulated('weeks.unit') }}
),

valued as (
    select
        pools.week_start,
        pools.amount as pool,
        claims.unit,
        claims.agent,
        claims.contract,
        claims.quantity,
        claims.price,
        claims.adaptation_factor,
        {{ sum_over(times('claims.quantity', 'claims.price'), 'pools.week_start') }} as at_market,
        {{ sum_over(scaled(times('claims.quantity', 'claims.price'), 'claims.adaptation_factor'), 'pools.week_start') }}
            as at_nodes
    from pools
    left join claims on pools.week_start = claims.week_start
)

select
    unit,
    week_start,
    agent,
    contract,
    quantity,
    price,
    {% set factor %}if(at_nodes <= pool, adaptation_factor, {{ divide('pool', 'nullif(at_market, 0)') }}){% endset %}
    {{ ratio(factor) }} as factor,
    {{ exact('pool') }} as pool,
    {{ exact('greatest(pool - coalesce(at_nodes, 0), 0)') }} as left_over
from valued
where pool > 0
