with spare as (
    select
        reserves.party as unit,
        reserves.start,
        reserves.mw as assigned_mw,
        reserves.price,
        reserves.is_void,
        units.really_operated_mw - units.real_mw - coalesce(held.mw, 0) as spare_mw
    from {{ ref('reserves') }} as reserves
    inner join {{ ref('unit_schedules') }} as units on reserves.party = units.unit and reserves.start = units.start
    left join {{ ref('reserves') }} as held
        on
            reserves.party = held.party
            and reserves.start = held.start
            and held.service = 'primary'
            and held.to_area is null
    where reserves.service = 'secondary'
),

totals as (
    select
        *,
        greatest(least({{ sum_over('assigned_mw', 'start') }}, {{ sum_over('spare_mw', 'start') }}), 0) as all_mw
    from spare
),

shared as (
    select
        *,
        {{ apportioned('all_mw', 'greatest(spare_mw, 0)', 'start', 'unit') }} as paid_mw
    from totals
)

select
    units.agent,
    shared.unit,
    units.node,
    shared.start,
    shared.assigned_mw,
    shared.spare_mw,
    {{ energy_of('shared.paid_mw') }} as mwh,
    shared.price,
    efficiency.efficiency
from shared
inner join {{ source('inputs', 'units') }} as units on shared.unit = units.unit
left join {{ ref('regulation_efficiency') }} as efficiency on shared.start = efficiency.start
where shared.paid_mw > 0 and not shared.is_void and not {{ is_regulated('shared.unit') }}
