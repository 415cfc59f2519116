select
    reserves.party as unit,
    reserves.start,
    if(reserves.service in ('primary', 'secondary'), 'regulating', reserves.service) as service,
    concat_ws(
        ' ',
        if(
            reserves.service in ('primary', 'secondary'),
            reserves.service,
            nullif(nullif(reserves.source, 'given'), 'auction')
        ),
        reserves.to_area, reserves.requester
    ) as detail,
    reserves.requester,
    paid.start is not null as is_paid_hour,
    {{ energy_of('reserves.mw') }} as quantity,
    if(reserves.service in ('primary', 'secondary'), paid.price, reserves.price) as price,
    if(reserves.service in {{ short_term_services() }} and {{ in_force('ar-2002') }}, 1, nodes.adaptation_factor)
        as adaptation_factor
from {{ ref('reserves') }} as reserves
inner join {{ source('inputs', 'units') }} as units on reserves.party = units.unit
inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
inner join {{ ref('intervals') }} as intervals on reserves.start = intervals.start
left join {{ ref('paid_intervals') }} as paid on reserves.start = paid.start
where
    reserves.mw > 0 and not reserves.is_void and reserves.source <> 'interruptible'
    and not {{ is_regulated('reserves.party') }}
    and case
        when reserves.service in ('spinning', 'planned_cold') then false
        when reserves.service in ('primary', 'secondary') and {{ in_force('ar-2002') }} then false
        when reserves.service in ('operating', 'ten_minute', 'cold') and {{ in_force('ar-2002') }} then true
        when reserves.service in ('cold', 'reliability') then paid.start is not null and intervals.day_type = 'working'
        else paid.start is not null
    end
