{{ config(severity='warn') }}
with offers as (
    select
        listed.file,
        listed.line,
        listed.agent
    from {{ source('inputs', 'day_ahead_bids') }} as listed
    where {{ touches_month('listed') }} and {{ parameter('demand_side_markets') }} = 0
    union all
    select
        listed.file,
        listed.line,
        listed.agent
    from {{ source('inputs', 'flexible_demand') }} as listed
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'listed') }}
    anti join {{ ref('flexible_blocks') }} as blocks on listed.line = blocks.line and intervals.start = blocks.start
)

select
    file,
    min(line) as line,
    format(
        $$Offers of {} are rejected: the market is not open yet, it is barred for its breaches,
        or its flexible demand rises with the price.$$,
        agent
    ) as cause,
    $$See the parameter demand_side_markets, `despacho export offence_record`, and the order of its blocks.$$ as remedy
from offers
group by file, agent
union all
select
    blocks.file,
    min(blocks.line) as line,
    format(
        $$A block of flexible demand of {} is above its forecast, which is used instead, first at {}.$$,
        blocks.agent, {{ stamp('min(blocks.start)') }}
    ) as cause,
    $$If that is not meant, correct mw here or in agent_forecasts (§3.2.3.2).$$ as remedy
from {{ ref('flexible_blocks') }} as blocks
inner join {{ ref('forecast_demand') }} as forecasts
    on blocks.agent = forecasts.agent and blocks.start = forecasts.start
where {{ energy_of('blocks.down_to_mw') }} > forecasts.mwh
group by blocks.file, blocks.agent
