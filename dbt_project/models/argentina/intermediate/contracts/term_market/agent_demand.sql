with wanted as (
    select
        agents.agent,
        1 - coalesce(sum(traded.share), 0) as own_share
    from {{ source('inputs', 'agents') }} as agents
    left join
        {{ source('inputs', 'traded_shares') }} as traded
        on agents.agent = traded.party and {{ touches_month('traded') }}
    where agents.kind in {{ consumers() }} and ({{ is_given('contracts') }} or {{ is_given('supply_cuts') }})
    group by agents.agent
),

metered as (
    select
        own.agent,
        own.start,
        -sum(own.mwh) as mwh
    from {{ ref('own_energy') }} as own
    inner join wanted on own.agent = wanted.agent
    where own.net_mwh < 0
    group by own.agent, own.start
),

small_users as (
    select
        agents.behind as agent,
        intervals.band,
        energy.start,
        -sum(energy.mwh) as mwh
    from {{ source('inputs', 'agents') }} as agents
    inner join {{ ref('energy') }} as energy on agents.agent = energy.party
    inner join {{ ref('intervals') }} as intervals on energy.start = intervals.start
    where agents.behind is not null and agents.category in ('gume', 'gupa') and {{ in_force('ar-2002') }}
    group by agents.behind, intervals.band, energy.start
),

flattened as (
    select
        agent,
        start,
        mwh - {{ divide(sum_over('mwh', 'agent, band'), 'count(*) over (partition by agent, band)') }} as above_mean
    from small_users
),

joined as (
    select
        wanted.agent,
        intervals.start,
        {{ six_places('coalesce(metered.mwh, 0)') }} as metered_mwh,  -- no row means that it took no energy
        {{ six_places(times('forecasts.mwh', 'wanted.own_share')) }} as forecast_mwh,
        {{ six_places(not_below_zero('metered_mwh + coalesce(flattened.above_mean, 0)')) }} as curve_mwh
    from wanted
    cross join {{ ref('intervals') }} as intervals
    left join metered on wanted.agent = metered.agent and intervals.start = metered.start
    left join
        {{ ref('forecast_demand') }} as forecasts
        on wanted.agent = forecasts.agent and intervals.start = forecasts.start
    left join flattened on wanted.agent = flattened.agent and intervals.start = flattened.start
)

select
    *,
    coalesce(forecast_mwh, metered_mwh) as expected_mwh
from joined
