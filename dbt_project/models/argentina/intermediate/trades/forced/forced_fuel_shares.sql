with forced as (
    select
        listed.*,
        units.plant,
        intervals.date,
        intervals.band
    from {{ ref('forced_energy') }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    inner join {{ ref('intervals') }} as intervals on listed.start = intervals.start
    where listed.given_cost is null
),

recorded as (
    select
        forced.*,
        used.fuel,
        used.share as recorded_share
    from forced
    inner join
        {{ source('inputs', 'fuel_use') }} as used
        on forced.unit = used.unit and {{ within('forced.start', 'used') }}
),

candidates as (
    select * from recorded
    union all by name
    select
        forced.*,
        burnable.fuel
    from forced
    left join {{ source('inputs', 'unit_fuels') }} as burnable on forced.unit = burnable.unit
    anti join recorded on forced.unit = recorded.unit and forced.start = recorded.start
),

priced as (
    select
        candidates.unit,
        candidates.start,
        candidates.fuel,
        candidates.recorded_share,
        coalesce(cover.share, 1) as covered_share,
        candidates.file,
        candidates.line,
        min(costs.cost) as cost
    from candidates
    left join {{ ref('fuel_cover') }} as cover
        on candidates.plant = cover.plant and candidates.fuel = cover.fuel and candidates.start = cover.start
    left join {{ ref('costs') }} as costs
        on
            candidates.unit = costs.unit and candidates.fuel = costs.fuel and candidates.date = costs.date
            and candidates.band = costs.band and candidates.block_mw <= costs.up_to_mw
    group by all
),

ranked as (
    select
        *,
        greatest(1 - (sum(covered_share) over by_cost - covered_share), 0) as open_share,
        lead(unit) over by_cost is null as is_dearest
    from priced
    window by_cost as (partition by unit, start order by cost asc nulls last, fuel asc)
)

select
    unit,
    start,
    fuel,
    cost,
    {{ ratio('coalesce(recorded_share, if(is_dearest, open_share, least(open_share, covered_share)))') }} as share,
    recorded_share is not null as is_recorded,
    file,
    line
from ranked
