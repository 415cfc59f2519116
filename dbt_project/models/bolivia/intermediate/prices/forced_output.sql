with asked as (
    select
        forced.unit,
        intervals.start,
        coalesce(forced.mw, units.minimum_mw) as mw
    from {{ source('inputs', 'forced_generation') }} as forced
    inner join {{ source('inputs', 'units') }} as units on forced.unit = units.unit
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'forced') }}
),

compared as (
    select
        free.unit,
        free.start,
        zones.zone,
        {{ divide('costs.cost', 'factors.node_factor') }} as cost,
        free.mw as free_mw,
        -- With --keep-prices both dispatches are the issued ones, and the restriction may have been corrected since.
        if(
            free.lifted_mw = coalesce(asked.mw, 0), constrained.mw, greatest(coalesce(asked.mw, 0), free.mw)
        ) as constrained_mw,
        coalesce(asked.mw, 0) as asked_mw
    from {{ source('solved', 'unconstrained_dispatch') }} as free
    inner join {{ source('solved', 'dispatch') }} as constrained
        on free.unit = constrained.unit and free.start = constrained.start
    inner join {{ ref('intervals') }} as intervals on free.start = intervals.start
    inner join {{ ref('costs') }} as costs
        on free.unit = costs.unit and intervals.date = costs.date and intervals.band = costs.band
    inner join {{ ref('parties') }} as parties on free.unit = parties.unit
    inner join {{ ref('given_factors') }} as factors on parties.node = factors.node and free.start = factors.start
    inner join {{ source('solved', 'area_prices') }} as zones on parties.area = zones.area and free.start = zones.start
    left join asked on free.unit = asked.unit and free.start = asked.start
    -- A revision with no `lifted_mw` may hold one unit's output under another unit's code, so it is not compared.
    where free.lifted_mw is not null and free.start in (select spans.start from asked as spans)
),

equals as (
    select
        unit,
        start,
        sum(asked_mw) over alike as all_asked_mw,
        least(
            greatest(sum(constrained_mw - free_mw) over alike, 0), sum(if(asked_mw > 0, constrained_mw, 0)) over alike
        ) as added_mw
    from compared
    window alike as (partition by zone, start, cost)
)

-- Where there is no second dispatch to compare with, as with given prices, all that was asked for is forced.
select
    asked.unit,
    asked.start,
    if(equals.unit is null, asked.mw, {{ part('equals.added_mw', 'asked.mw', 'equals.all_asked_mw') }}) as mw
from asked
left join equals on asked.unit = equals.unit and asked.start = equals.start
