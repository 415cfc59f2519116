{{ config(is_notice=true, meta={'needs': ['day_ahead_bids', 'flexible_demand']}) }}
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
    format('Offers of {} are rejected: the market is not open yet, or it is barred for its breaches.', agent) as cause,
    'See the parameter demand_side_markets, and `despacho export offence_record`.' as remedy
from offers
group by file, agent
