with daily as (
    select
        reservoirs.reservoir,
        cast(levels.start as date) as date,
        {{ six_places(mean('coalesce(inflows.m3_per_s, 0)')) }} as inflow_m3_per_s,
        {{ six_places('sum(levels.release)') }} as released_hm3,
        {{ six_places('sum(levels.spill)') }} as spilled_hm3,
        {{ six_places('arg_max(levels.level, levels.start)') }} as closing_hm3
    from {{ ref('reservoir_months') }} as reservoirs
    inner join {{ source('solved', 'store_levels') }} as levels
        on levels.store = {{ reservoir_store('reservoirs.reservoir') }}
    left join {{ source('inputs', 'inflows') }} as inflows
        on reservoirs.reservoir = inflows.reservoir and {{ within('levels.start', 'inflows') }}
    where reservoirs.compensates is null
    group by all
),

stretches as (
    select
        reservoir,
        hm3,
        metres,
        lead(hm3) over rising as next_hm3,
        lead(metres) over rising as next_metres
    from {{ source('inputs', 'reservoir_curves') }}
    window rising as (partition by reservoir order by hm3)
)

select
    daily.*,
    {% set rise %}
        {{ part('curve.next_metres - curve.metres', 'daily.closing_hm3 - curve.hm3', 'curve.next_hm3 - curve.hm3') }}
    {% endset %}
    {{ six_places('curve.metres + ' ~ rise) }} as closing_metres
from daily
left join stretches as curve
    on daily.reservoir = curve.reservoir and daily.closing_hm3 between curve.hm3 and curve.next_hm3
qualify row_number() over (partition by daily.reservoir, daily.date order by curve.hm3) = 1
