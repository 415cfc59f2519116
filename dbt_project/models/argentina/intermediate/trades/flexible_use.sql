with forecasts as (
    select
        area,
        start,
        forecast_price as price
    from {{ source('solved', 'area_prices') }}
    union all
    select
        given.area,
        intervals.start,
        coalesce(given.forecast_price, given.price) as price
    from {{ source('inputs', 'market_prices') }} as given
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'given') }}
),

blocks as (
    select
        blocks.*,
        parties.node,
        {{ six_places(times(required('forecasts.price', 'a forecast price'), 'prices.node_factor')) }} as forecast_price
    from {{ ref('flexible_blocks') }} as blocks
    left join {{ ref('parties') }} as parties on blocks.agent = parties.party
    left join forecasts on parties.area = forecasts.area and blocks.start = forecasts.start
    left join {{ ref('prices') }} as prices on parties.node = prices.node and blocks.start = prices.start
),

capped as (
    select
        blocks.agent,
        blocks.node,
        blocks.start,
        blocks.forecast_price,
        energy.quality,
        {{ not_below_zero('-energy.mwh') }} as taken_mwh,
        {{ energy_of('min(blocks.down_to_mw) filter (where blocks.forecast_price > blocks.price)') }} as block_mwh,
        demand.mwh as forecast_mwh
    from blocks
    left join {{ ref('energy') }} as energy on blocks.agent = energy.party and blocks.start = energy.start
    left join {{ ref('forecast_demand') }} as demand on blocks.agent = demand.agent and blocks.start = demand.start
    group by blocks.agent, blocks.node, blocks.start, blocks.forecast_price, energy.quality, energy.mwh, demand.mwh
),

judged as (
    select
        *,
        least(block_mwh, forecast_mwh) as dispatched_mwh,
        {% set excess_mwh %}
            greatest(taken_mwh - {{ times('dispatched_mwh', one_plus(parameter('flexible_tolerance'))) }}, 0)
        {% endset %}
        if(block_mwh is null, 0, {{ six_places(excess_mwh) }}) as excess_mwh
    from capped
),

breaches as (
    select
        agent,
        cast(start as date) as date
    from judged
    where excess_mwh > 0
    union distinct
    select
        agent,
        date
    from {{ ref('known_offences') }}
    where kind = 'flexible_demand'
),

repeats as (
    select
        agent,
        date
    from breaches
    qualify
        date >= {{ month('month_start') }}
        and date_diff('day', lag(date) over (partition by agent order by date), date)
        < 7 * {{ parameter('flexible_memory_weeks') }}
)

select
    judged.agent,
    judged.node,
    judged.start,
    judged.forecast_price,
    judged.dispatched_mwh,
    judged.taken_mwh,
    judged.excess_mwh,
    judged.quality
from judged
where not exists (
    select 1 from repeats
    where
        repeats.agent = judged.agent
        and date_diff('day', repeats.date, judged.start) between 1 and 7 * {{ parameter('flexible_ban_weeks') }}
)
