with scheduled as (
    select
        units.unit,
        intervals.start,
        energy.mwh as metered_mwh,
        case
            when orders.mw is null and dispatch.mw is not null then dispatch.mw
            when called_runs.unit is not null then 0
            when orders.mw is not null then greatest(orders.mw - coalesce(called.mw, 0), 0)
            else greatest({{ power('energy.mwh') }} - coalesce(called.delivered_mw, 0), 0)
        end as scheduled_mw,
        orders.mw is null and coalesce(dispatch.is_on, false) as is_dispatched_on,
        coalesce(dispatch.regulation_mw, 0) as dispatched_regulation_mw,
        coalesce(dispatch.operating_mw, 0) as dispatched_operating_mw
    from {{ source('inputs', 'units') }} as units
    cross join {{ ref('intervals') }} as intervals
    left join {{ source('inputs', 'orders') }} as orders
        on units.unit = orders.unit and {{ within('intervals.start', 'orders') }}
    left join {{ source('solved', 'dispatch') }} as dispatch
        on units.unit = dispatch.unit and intervals.start = dispatch.start
    left join {{ operated_energy() }} as energy on units.unit = energy.party and intervals.start = energy.start
    left join {{ ref('called_power') }} as called on units.unit = called.unit and intervals.start = called.start
    left join {{ ref('called_runs') }} as called_runs
        on units.unit = called_runs.unit and {{ within('intervals.start', 'called_runs') }}
    where units.technology in {{ reserve_technologies() }} and {{ has_reserves() }}
)

select
    * exclude (is_dispatched_on),
    scheduled_mw > 0 or is_dispatched_on as is_spinning
from scheduled
