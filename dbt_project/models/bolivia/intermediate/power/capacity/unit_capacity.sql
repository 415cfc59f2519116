with assigned as (
    select
        units.*,
        if(units.is_given, units.given_mw, {{ required('worked.firm_mw', 'a firm capacity') }}) as firm_mw,
        if(units.is_given, units.given_cold_mw, worked.cold_mw) as cold_mw
    from {{ ref('capacity_units') }} as units
    left join {{ source(
        'solved', 'assigned_capacity'
    ) }} as worked on units.month = worked.month and units.unit = worked.unit
)

select
    assigned.month,
    assigned.unit,
    not {{ is_this_month('assigned.month') }} as is_final,
    assigned.agent,
    assigned.node,
    assigned.is_thermal,
    assigned.firm_mw,
    assigned.cold_mw,
    if(assigned.is_thermal and assigned.firm_mw = 0 and assigned.cold_mw = 0, assigned.peak_mw, 0) as peak_mw,
    assigned.scheduled_share + if(assigned.is_thermal and assigned.firm_mw > 0, 0, assigned.forced_share)
        as scheduled_share,
    if(assigned.is_thermal and assigned.firm_mw > 0, greatest(assigned.forced_share - assigned.outage_rate, 0), 0)
        as discount_share,
    nodes.price,
    nodes.basic_price,
    nodes.cold_price
from assigned
left join {{ ref('capacity_nodes') }} as nodes on assigned.month = nodes.month and assigned.node = nodes.node
