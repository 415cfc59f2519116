{{ config(severity='warn', meta={'table': 'dispatch', 'not_for': ['week']}) }}
with chosen as (
    {{ chosen_output() }}
),

compared as (
    select
        weekly.unit,
        {{ energy_of('sum(weekly.mw)') }} as weekly_mwh,
        {{ energy_of('sum(chosen.mw)') }} as mwh
    from {{ source('inputs', 'weekly_schedule') }} as weekly
    inner join chosen on weekly.unit = chosen.unit and weekly.start = chosen.start
    inner join {{ ref('dispatched_units') }} as units on weekly.unit = units.unit
    where
        {{ is_published('weekly.start') }} and units.role = 'hydro' and units.unit in (
            select draws.unit from {{ ref('store_draws') }} as draws
            inner join {{ ref('stores') }} as stores on draws.store = stores.store
            group by draws.unit
            having not bool_or(stores.kind = 'compensator')
        )
    group by weekly.unit
)

select
    format(
        $${} gives {:,.0f} MWh, and the weekly programme has {:,.0f}.$$, unit, cast(mwh as double),
        cast(weekly_mwh as double)
    ) as message
from compared
where abs(mwh - weekly_mwh) > {{ scaled('weekly_mwh', parameter('programme_tolerance')) }} + 0.01
